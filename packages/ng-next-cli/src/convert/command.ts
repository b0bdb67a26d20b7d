import { type Place, unreadable } from 'ng-next-project';
import { convert, type Converted } from 'ng-next-project/convert';
import { Host } from 'ng-next-project/host';
import { Workspace } from 'ng-next-project/workspace';
import { Progress } from '../report/progress.js';
import { carryOut } from '../rewrite/carry-out.js';
import {
  type Plan,
  readEditable,
  type Rewrite,
  type RewriteOptions,
  type Wording,
} from '../rewrite/plan.js';

export interface ConvertFlags extends RewriteOptions {
  keepRegistrations?: boolean;
  controllerAs?: string;
}

const WORDING: Wording = {
  verb: 'convert',
  past: 'Converted',
  noun: 'unit',
  preposition: 'in',
  buildWould: 'compile',
  buildReason: 'The classes need one of them for their annotations and decorators.',
};

/** The changed files, in groups that change together or not at all. */
function groupsOf({ texts, ties }: Converted): string[][] {
  const groups = new Map([...texts.keys()].sort().map((file) => [file, [file]]));
  for (const [one, other] of ties) {
    if (groups.get(one) === groups.get(other)) continue;
    const joined = [...groups.get(one)!, ...groups.get(other)!];
    for (const file of joined) groups.set(file, joined);
  }
  return [...new Set(groups.values())];
}

function rewriteOf(file: string, { texts, originals }: Converted): Rewrite {
  const original = readEditable(file);
  const mark = original.startsWith('\uFEFF') ? '\uFEFF' : '';
  if (original !== mark + originals.get(file)) throw new Error('it changed while the command ran.');
  return { file, original, code: mark + texts.get(file) };
}

function planOf(result: Converted): Plan {
  const plan: Plan = { changes: [], failures: [...result.failures] };
  for (const files of groupsOf(result)) {
    const rewrites = files.flatMap((file) => {
      try {
        return rewriteOf(file, result);
      } catch (error) {
        plan.failures.push(unreadable(file, error));
        return [];
      }
    });
    const amount = result.converted.filter(({ file }) => files.includes(file)).length;
    if (rewrites.length === files.length) plan.changes.push({ rewrites, amount });
  }
  return plan;
}

function printLeft({ left, leftOnScope, converted }: Converted, host: Host): void {
  const shown = ({ file, line, column }: Place): string =>
    `${host.displayPath(file)}:${line}:${column}`;
  for (const { at, kind, name, reason } of left)
    console.error(`${shown(at)} note: the ${kind} "${name}" is left alone: ${reason}.`);
  for (const { keepsKeys, kind, name } of converted) {
    if (!keepsKeys) continue;
    console.error(
      `${shown(keepsKeys)} note: the ${kind} "${name}" keeps its functions in its constructor: it may be copied or enumerated here.`,
    );
  }
  for (const one of leftOnScope) {
    const names = one.names.map((name) => `$scope.${name}`).join(', ');
    console.error(`${shown(one)} note: "${one.controller}" keeps ${names}: ${one.reason}.`);
  }
}

/** Works out every change before it writes any. Returns the exit code. */
export async function runConvert(paths: string[], flags: ConvertFlags): Promise<number> {
  const workspace = new Workspace(new Host(process.cwd()), flags);
  const { host, builds } = workspace;
  const { ignore, lib, templateRoot } = builds.projectConfigs.complete({ ignore: flags.ignore });
  const progress = new Progress();
  const result = convert(workspace, { ...flags, paths, ignore, lib, templateRoot, progress });
  progress.clear();
  if (flags.format === 'text') printLeft(result, host);

  const plan = planOf(result);
  const planned = new Set(plan.changes.flatMap(({ rewrites }) => rewrites.map(({ file }) => file)));
  const shown = <T extends { file: string }>(one: T): T => ({
    ...one,
    file: host.displayPath(one.file),
  });
  const details = {
    converted: result.converted
      .filter(({ file }) => planned.has(file))
      .map((one) => shown({ ...one, keepsKeys: one.keepsKeys && shown(one.keepsKeys) })),
    left: result.left.map((one) => shown({ ...one, at: shown(one.at) })),
    leftOnScope: result.leftOnScope.map(shown),
  };
  return carryOut({ ...plan, details }, { ...flags, ignore }, WORDING, builds);
}
