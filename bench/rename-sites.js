// Finds, by their text alone, the definitions that some other place uses. Each site has the `name`
// that goes, the `file` that defines it, and the `edits` that a rename makes: `{ file, pattern }`.
import path from 'node:path';

const ALIAS = String.raw`(?:\$ctrl|vm|ctrl|\w+(?:Ctrl|Vm|Controller))`;
const SELF = String.raw`(?:this|vm|ctrl|\$ctrl|self)`;
const EXPRESSIONS =
  /\{\{[^}]*\}\}|\sng-(?:if|show|hide|click|change|submit|disabled|model|bind|class|repeat|options)="[^"]*"/g;

const escape = (text) => text.replace(/[$.]/g, '\\$&');
const dashed = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const matches = (text, pattern) => [...text.matchAll(new RegExp(pattern, 'g'))];
const stemOf = (file) =>
  path
    .basename(file)
    .toLowerCase()
    .replace(/[^a-z]|(controller|ctrl|component|directive|tpl|view|client|\.\w+$)/g, '');

/** `scripts` and `templates` map files to their text, with comments blanked. */
export function findSites(scripts, templates) {
  const markup = [...templates.values()].join('\n');
  const code = [...scripts.values()].join('\n');
  const inScripts = (pattern) =>
    [...scripts].flatMap(([file, text]) =>
      matches(text, pattern).map((match) => ({ file, match })),
    );

  /** Those that are registered once, and of which `isUsed` finds a use. */
  function registrations(opening, isUsed) {
    const all = inScripts(String.raw`${opening}\s*['"]([\w$.-]+)(?=['"])`);
    return all.flatMap(({ file, match }) => {
      const name = match[1];
      const isOnly = all.filter((other) => other.match[1] === name).length === 1;
      const at = match.index + match[0].length - name.length;
      return isOnly && isUsed(escape(name), file, name) ? { name, file, at } : [];
    });
  }

  /** The templates that a script names, is named with, or lies beside under the same name. */
  function templatesOf(file) {
    const text = scripts.get(file);
    const names = matches(text, String.raw`\.controller\(\s*['"]([\w.]+)`).map(([, name]) =>
      escape(name),
    );
    const named = names.flatMap((name) =>
      matches(code, String.raw`\{[^{}]*controller:\s*['"]${name}\b[^{}]*\}`).map(
        ([options]) => options,
      ),
    );
    const urls = matches([text, ...named].join(), String.raw`['"][./]*([\w/.-]+\.html)['"]`).map(
      ([, url]) => url,
    );
    return [...templates].filter(([other, content]) => {
      const isBeside = path.dirname(other) === path.dirname(file);
      return (
        (isBeside && stemOf(other) === stemOf(file)) ||
        urls.some((url) => other.endsWith(`/${url}`) && (isBeside || url.includes('/'))) ||
        names.some((name) => new RegExp(`ng-controller="${name}[" ]`).test(content))
      );
    });
  }

  /** What a script assigns to a `holder`, and its own template reads after the `prefix`. */
  function members(holder, prefix, hasMethods) {
    return [...scripts].flatMap(([file, text]) => {
      const method = hasMethods
        ? String.raw`|\n  (?:public |async )*(\w{4,})\([^()]*\)[^;(){}]*\{`
        : '';
      const names = new Set(
        matches(text, String.raw`${holder}\.(\w{4,})\s*=(?!=)${method}`).map(
          (one) => one[1] ?? one[2],
        ),
      );
      const read =
        names.size === 0
          ? ''
          : templatesOf(file)
              .flatMap(([, content]) => content.match(EXPRESSIONS) ?? [])
              .join()
              .replace(/'[^']*'/g, '');
      return [...names]
        .filter((name) => new RegExp(String.raw`(?<![\w.$-])${prefix}${name}\b(?!:)`).test(read))
        .filter((name) => !new RegExp(String.raw`\b${name}\s*:\s*['"][<=@&]`).test(code))
        .map((name) => {
          const declared = hasMethods
            ? String.raw`|\n\s*(?:(?:public|private|protected|async|readonly|get|set) )*|(?:public|private|protected) `
            : '';
          return {
            name,
            file,
            edits: [{ file, pattern: String.raw`(?<=${holder}\.${declared})${name}\b` }],
          };
        });
    });
  }

  /** A binding changes in the definition, the controller and the component's own template. */
  function bindings() {
    const registered = inScripts(String.raw`\.(?:component|directive)\(\s*['"](\w+)['"],\s*(\w*)`);
    return registered.flatMap(
      ({ file: from, match: [, component, variable], match: { index } }) => {
        const definition = new RegExp(String.raw`(?:const|var|function) ${variable}\b`);
        const file =
          !variable || variable === 'function' || definition.test(scripts.get(from))
            ? from
            : ([...scripts].find(([, text]) => definition.test(text)) ??
                [...scripts].find(([other]) =>
                  scripts
                    .get(from)
                    .match(
                      new RegExp(
                        String.raw`import ${variable} from '[^']*/${escape(path.parse(other).name)}'`,
                      ),
                    ),
                ))?.[0];
        if (!file) return [];
        const text = scripts.get(file);
        const start =
          variable && variable !== 'function' ? Math.max(text.search(definition), 0) : index;
        const [own] = text.slice(start).split(/(?<!^)\.(?:component|directive)\(/);
        const tags = matches(markup, String.raw`<${dashed(component)}\s(?:[^>"]|"[^"]*")*`).join();
        const related = [
          file,
          ...templatesOf(file).map(([one]) => one),
          ...[...scripts.keys()].filter(
            (one) => path.dirname(one) === path.dirname(file) && stemOf(one) === stemOf(file),
          ),
        ];
        return matches(own, String.raw`(\w+)\s*:\s*['"][<=@&]\??['"]`)
          .filter(([, name]) => new RegExp(String.raw`\s${dashed(name)}="`).test(tags))
          .map(([, name]) => ({
            name,
            file,
            edits: [...new Set(related)].map((one) => ({
              file: one,
              pattern: String.raw`(?<=(?:${SELF}|${ALIAS}|[sS]cope)\.)${name}\b|\b${name}(?=\s*:\s*['"][<=@&])`,
            })),
          }));
      },
    );
  }

  const has = (text, pattern) => new RegExp(pattern).test(text);
  const isInjected = (name, file) =>
    [...scripts].some(
      ([other, text]) =>
        other !== file &&
        has(
          text,
          String.raw`(?:constructor|function)\s*\w*\s*\([^()]*(?<![\w$])${name}\s*[,):]|\$injector\.get\(['"]${name}['"]|\[[^\][]*['"]${name}['"]`,
        ),
    );
  return {
    services: registrations(String.raw`\.(?:service|factory)\(`, isInjected),
    members: members(SELF, `${ALIAS}\\.`, true),
    filters: registrations(String.raw`\.filter\(`, (name) =>
      has(markup, String.raw`[^|]\|\s*${name}\b`),
    ),
    '$scope names': members(String.raw`(?<![\w$])\$?scope`, '', false),
    components: registrations(String.raw`\.(?:component|directive)\(`, (name) =>
      has(markup, String.raw`<${dashed(name)}[\s>]`),
    ),
    bindings: bindings(),
    controllers: registrations(String.raw`\.controller\(`, (name) =>
      has(code, String.raw`controller\s*:\s*['"]${name}['" ]`),
    ),
    states: registrations(
      String.raw`(?:\.state\(|\bname:(?=[^{}]*\burl:))`,
      (name) => has(markup, `ui-sref="${name}["(]`) || has(code, String.raw`\.go\(['"]${name}['"]`),
    ),
  };
}
