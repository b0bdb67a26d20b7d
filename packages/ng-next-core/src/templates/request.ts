import fs from 'node:fs';
import path from 'node:path';
import type { Setup } from '../options/setup.js';
import type { TemplateOptions } from '../options/template-options.js';
import { isRemote, withoutQuery } from './urls.js';

/** `root` and `roots` are absolute. */
export interface Bundling extends TemplateOptions {
  root: string;
  roots: string[];
}

/** A place in a script or a template that leads to templates. */
export interface Mention {
  /** Of `markup` and an imported `module`, only what they include is bundled. */
  kind: 'url' | 'markup' | 'module';
  text: string;
  /** What the code asks the cache for, where that is not the URL as it was written. */
  key?: string;
  /** False where the text may be no URL, or never be used. To find no file is then no fault. */
  isSure: boolean;
  line: number;
  /** From 1. */
  column: number;
}

/**
 * What a script asks of the build. It follows from the script's text, so that the script may be
 * cached while the HTML is looked up afresh.
 */
export interface TemplateRequest {
  file: string;
  bundling: Bundling;
  mentions: Mention[];
  /** Every app has such a script, so these bring the files of `include`. */
  createsModule: boolean;
}

/** What a compiled script calls to fill the cache. */
export const FILL = '$$templates';

/** A server sends these as they are. It would first run a `.php` or a `.cshtml`. */
export const isStatic = (url: string): boolean =>
  /\.(x?html?|svg|tpl|tmpl|template)$/i.test(withoutQuery(url));

/** A part of the URL is left to a server, the build or the code around the template. */
export const isFilledIn = (url: string): boolean => /[{<*]|@@/.test(url);

/** Markup that does not match names no template. */
export const MAY_INCLUDE = /include|template/i;

/** Paths that a config gives start at its folder, unless a `root` was set. */
export function bundlingOf(
  setup: Pick<Setup, 'settings' | 'root' | 'config'>,
  isRootSet = false,
): Bundling | undefined {
  const { settings, config } = setup;
  const options = settings.bundleTemplates;
  if (!options) return undefined;
  const isConfigured = config?.sections.some((section) => section.options.bundleTemplates);
  const root = isConfigured && !isRootSet ? (config!.root ?? config!.folder) : setup.root;
  const roots =
    options.roots?.map((folder) => path.resolve(root, folder)) ??
    config?.check.templateRoot?.map((folder) => config.resolve(folder));
  return { ...options, root, roots: roots ?? [] };
}

const withoutStart = (url: string): string => url.replace(/^\.?\//, '');

export function isExternal(url: string, { external = [] }: TemplateOptions): boolean {
  const matches = (pattern: string): boolean => {
    const parts = withoutStart(pattern)
      .replace(/\/$/, '')
      .split(/\*\*\/|\*+/);
    const escaped = parts.map((part) => part.replace(/[^\w]/g, '\\$&'));
    return new RegExp(`^${escaped.join('.*')}($|[/?#])`, 's').test(withoutStart(url));
  };
  return isRemote(url) || external.some(matches);
}

export function isFile(file: string): boolean {
  try {
    return fs.statSync(file, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    // A part of the path is a file, or it is no path at all.
    return false;
  }
}

export function packageAround(
  file: string,
): { folder: string; name?: string; type?: string } | undefined {
  const folder = path.dirname(file);
  const manifest = path.join(folder, 'package.json');
  if (!isFile(manifest)) return folder === file ? undefined : packageAround(folder);
  try {
    return { ...(JSON.parse(fs.readFileSync(manifest, 'utf8')) as object), folder };
  } catch {
    return { folder };
  }
}
