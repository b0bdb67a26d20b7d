import { isSource } from 'ng-next-project/host';
import { displayPath } from '../disk/display-path.js';
import type { Builds } from 'ng-next-project/workspace';
import { liesInPackage } from '../disk/installed.js';
import { matcherOf } from '../disk/matcher.js';
import { realPathOf } from '../disk/real-path.js';
import { WriteError, writeFiles } from '../disk/write.js';
import { count, describeFindings } from '../report/print.js';
import { confirm } from './confirm.js';
import { unifiedDiff } from './diff.js';
import type { Change, Plan, Rewrite, RewriteOptions, Wording } from './plan.js';

interface LeftAlone {
  file: string;
  reason: string;
}

const FILES_NAMED = 3;

const rewritesOf = (changes: Change[]): Rewrite[] => changes.flatMap(({ rewrites }) => rewrites);
const totalOf = (changes: Change[]): number => changes.reduce((sum, one) => sum + one.amount, 0);
const diffOf = ({ file, original, code }: Rewrite): string =>
  unifiedDiff(displayPath(file), original, code);

/** Leaves out the changes that reach, by whichever link, a file that is not the user's to edit. */
function permitted(changes: Change[], ignore: string[] | undefined, left: LeftAlone[]): Change[] {
  const isIgnored = matcherOf(ignore);
  const objectionTo = ({ file }: Rewrite): LeftAlone[] => {
    const real = realPathOf(file);
    if (liesInPackage(real)) return [{ file, reason: 'it lies in an installed package' }];
    return isIgnored(file) || isIgnored(real) ? [{ file, reason: 'it is ignored' }] : [];
  };
  return changes.filter(({ rewrites }) => {
    const objections = rewrites.flatMap(objectionTo);
    for (const { file, reason } of objections)
      console.error(`note: ${displayPath(file)} is left alone: ${reason}.`);
    left.push(...objections);
    return objections.length === 0;
  });
}

function warnOf(unbuilt: string[], { buildWould, buildReason }: Wording): void {
  const names = unbuilt.slice(0, FILES_NAMED);
  const others = unbuilt.length - names.length;
  const rest = others > 0 ? ` and ${count(others, 'other file')}` : '';
  console.error(
    `warning: no build was found that would ${buildWould} ${names.join(', ')}${rest}.\n` +
      "Fix: First add ng-next's Babel preset, its Babel plugin, its bundler plugin or " +
      `\`ng-next compile\` to the build. ${buildReason}`,
  );
}

/** Returns the changes that were made. */
async function writeEach(changes: Change[], left: LeftAlone[]): Promise<Change[]> {
  const written: Change[] = [];
  for (const change of changes) {
    try {
      await writeFiles(change.rewrites.map(({ code, ...rest }) => ({ ...rest, content: code })));
      written.push(change);
    } catch (error) {
      if (!(error instanceof WriteError)) throw error;
      console.error(`error: ${error.message}`);
      left.push({ file: error.file, reason: error.reason });
    }
  }
  return written;
}

/** Shows a plan, or with `--write` makes its changes. Returns the exit code. */
export async function carryOut(
  plan: Plan,
  options: RewriteOptions,
  wording: Wording,
  builds: Builds,
): Promise<number> {
  const { verb, past, noun, preposition } = wording;
  const amountOf = (some: Change[]): string =>
    `${count(totalOf(some), noun)} ${preposition} ${count(rewritesOf(some).length, 'file')}`;
  const isUnbuilt = (file: string): boolean =>
    isSource(file) && (builds.for(file).build?.isForTests ?? !builds.for(file).build);

  const leftAlone: LeftAlone[] = [];
  const changes = permitted(plan.changes, options.ignore, leftAlone);
  const unbuilt = rewritesOf(changes).flatMap(({ file }) =>
    isUnbuilt(file) ? displayPath(file) : [],
  );
  for (const text of describeFindings(plan.failures)) console.error(text);
  for (const problem of builds.problems)
    console.error(`error: a config could not be read, and it may hold options. ${problem}`);
  const isSound = builds.problems.length === 0;

  let made = changes;
  if (!options.write) {
    if (options.format === 'text')
      for (const rewrite of rewritesOf(changes)) process.stdout.write(diffOf(rewrite));
    const hint = changes.length > 0 ? ' Pass --write to do so.' : '';
    console.error(`Would ${verb} ${amountOf(changes)}.${hint}`);
  }
  if (unbuilt.length > 0) warnOf(unbuilt, wording);
  if (options.write) {
    const question = `${verb[0].toUpperCase()}${verb.slice(1)} ${amountOf(changes)} anyway?`;
    const goesOn = options.yes || (isSound && (unbuilt.length === 0 || (await confirm(question))));
    made = goesOn ? await writeEach(changes, leftAlone) : [];
    const hint = isSound ? '' : ' Mend the config, or pass --yes to go on without it.';
    console.error(goesOn ? `${past} ${amountOf(made)}.` : `Nothing was changed.${hint}`);
  }

  if (options.format === 'json') {
    const shown = <T extends { file: string }>(one: T): T => ({
      ...one,
      file: displayPath(one.file),
    });
    const content = {
      written: options.write === true,
      amount: totalOf(made),
      changes: rewritesOf(made).map((one) => shown({ file: one.file, diff: diffOf(one) })),
      leftAlone: leftAlone.map(shown),
      unbuilt,
      diagnostics: plan.failures.map(shown),
      ...plan.details,
    };
    console.log(JSON.stringify(content, null, 2));
  }
  const isDone = made.length === changes.length && plan.failures.length === 0;
  return isDone && (isSound || options.yes) ? 0 : 1;
}
