import { ignoredBy, isSource } from 'ng-next-project/host';
import { displayPath } from '../disk/display-path.js';
import { type Builds, mayHoldOptions } from 'ng-next-project/workspace';
import { liesInPackage } from '../disk/installed.js';
import { realPathOf } from '../disk/real-path.js';
import { WriteError, writeFiles } from '../disk/write.js';
import { count, describeFindings, withShownPaths } from '../report/print.js';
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
function permitted(
  changes: Change[],
  isIgnored: (file: string) => boolean,
  left: LeftAlone[],
): Change[] {
  const objectionTo = ({ file }: Rewrite): LeftAlone[] => {
    const real = realPathOf(file);
    if (liesInPackage(real)) return [{ file, reason: 'it lies in an installed package' }];
    return isIgnored(file) ? [{ file, reason: 'it is ignored' }] : [];
  };
  return changes.filter(({ rewrites }) => {
    const objections = rewrites.flatMap(objectionTo);
    for (const { file, reason } of objections)
      console.error(`note: ${displayPath(file)} is left alone: ${reason}.`);
    left.push(...objections);
    return objections.length === 0;
  });
}

/** Returns false if the changes might have come out otherwise. */
function tellOfConfigs({ files, packages }: Builds): boolean {
  let isSound = true;
  for (const { file, line, column, reason } of files.problems) {
    // The module's name alone decides no annotation.
    const decides = mayHoldOptions(file, files, packages) && !reason.includes('option "module"');
    const place = `${displayPath(file)}:${line}:${column}`;
    console.error(
      `${decides ? 'error' : 'note'}: ${place} This config cannot be read in full: ${reason}`,
    );
    isSound &&= !decides;
  }
  return isSound;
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
  const { ignore } = builds.projectConfigs.complete({ ignore: options.ignore });
  const changes = permitted(plan.changes, ignoredBy(builds.files.host, ignore), leftAlone);
  const unbuilt = rewritesOf(changes).flatMap(({ file }) =>
    isUnbuilt(file) ? displayPath(file) : [],
  );
  for (const text of describeFindings(plan.failures)) console.error(text);
  const isSound = tellOfConfigs(builds);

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
    const content = {
      written: options.write === true,
      amount: totalOf(made),
      changes: rewritesOf(made).map((one) => ({ file: one.file, diff: diffOf(one) })),
      leftAlone,
      unbuilt,
      diagnostics: plan.failures,
      ...plan.details,
    };
    console.log(JSON.stringify(content, withShownPaths, 2));
  }
  const isDone = made.length === changes.length && plan.failures.length === 0;
  return isDone && (isSound || options.yes) ? 0 : 1;
}
