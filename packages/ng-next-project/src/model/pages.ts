import path from 'node:path';
import { isHtml } from 'ng-next-core';
import { scriptsOf } from '../workspace/surroundings.js';
import type { Linked } from './linked.js';

const DEFINES_RUNTIME = /\bngNext\s*=[^=]/;
const RUNTIME_NAME = /(^|[/@])ng-?next\b(?!-(zone|iterables))(?!.*\/ng-next-(zone|iterables))/i;
/** A server or a build task adds tags to such a page. */
const HAS_MORE_TAGS =
  /<%|<\?|\{%|\{\{\s*[>{]|@(Render|Scripts|Html)|th:(replace|insert)|<!--\s*(#include|bower|inject|include)|document\.write|createElement\(\s*['"]script/i;

/** A page that runs the script with a plain tag, and that is seen not to load our runtime first. */
export function pageWithoutRuntime(
  file: string,
  { loader, workspace, host }: Linked,
): string | undefined {
  const stemOf = (name: string): string => path.parse(name).name;
  return loader.surroundings.pages.find((page) => {
    const isWhole = isHtml(page.file) && /<(html|body)\b/i.test(page.text);
    if (!isWhole || HAS_MORE_TAGS.test(page.text) || DEFINES_RUNTIME.test(page.text)) return false;
    const folders = [path.dirname(page.file), workspace.packages.rootOf(page.file)];
    const tags = scriptsOf(page).map((tag) => ({
      ...tag,
      files: folders.map((folder) => path.join(folder, tag.source)),
    }));
    const index = tags.findIndex(({ files }) =>
      files.some(
        (one) => one === file || (workspace.builds.isOutput(one) && stemOf(one) === stemOf(file)),
      ),
    );
    if (index < 0 || tags[index].isModule) return false;
    const mayBeRuntime = ({ source, files }: (typeof tags)[number]): boolean => {
      const copy = files.find((one) => host.isFile(one));
      if (copy) return DEFINES_RUNTIME.test(host.readOrEmpty(copy));
      // Any bundle that is not built yet may have it.
      const isOfLibrary = /^(\w+:)?\/\/|node_modules|bower_components|angular|jquery/.test(source);
      return RUNTIME_NAME.test(source) || !isOfLibrary;
    };
    const waits = /<script\b[^>]*\s(defer|async)\b/i.test(page.text);
    return !(waits ? tags : tags.slice(0, index)).some(mayBeRuntime);
  })?.file;
}
