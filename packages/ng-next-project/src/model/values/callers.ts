import { callersIn } from '../../summary/second-look.js';
import type { Callable, Value } from '../../summary/value.js';
import type { Follower } from './follower.js';

/** A name that is in more files than this is too common to be one function's. */
const MOST_FILES = 300;
/** A longer file is a bundle, in which one name stands for many functions. */
const LONGEST_SOURCE = 500_000;

/** The arguments of each call of a function. `undefined` stands for calls that are out of sight. */
export function callsOf(callable: Callable, follower: Follower): (Value[] | undefined)[] {
  const { files } = follower.imports;
  const { label, calledAs, declaration } = callable;
  if (!calledAs || files.get(declaration.file)?.compilation.isThirdParty) return [undefined];
  const name = label!.slice(label!.lastIndexOf('.') + 1);
  const suspects = [...files.values()].filter(
    ({ isTest, compilation, text }) => !isTest && !compilation.isThirdParty && text.includes(name),
  );
  const isUnread = suspects.some(({ text, failure }) => failure || text.length > LONGEST_SOURCE);
  if (isUnread || suspects.length > MOST_FILES) return [undefined];

  // A function of the same name in another file is not this one.
  const mayBeMeant = (callee: Value): boolean => {
    const found = follower.resolve(callee);
    if (found.kind !== 'callable')
      return found.kind !== 'import' || calledAs === 'method' || !isPackage(found.source);
    const { file, offset } = found.callable.declaration;
    return file === declaration.file && offset === declaration.offset;
  };
  const calls = suspects
    .flatMap((summary) => callersIn(summary, name))
    .filter(({ callee }) => mayBeMeant(callee))
    .map(({ args }) => args);
  // A method that nothing calls by name may be some library's callback.
  return calledAs === 'method' && calls.length === 0 ? [undefined] : calls;
}

function isPackage(source: string): boolean {
  return /^(@[\w-]+\/)?[\w-]+$/.test(source);
}
