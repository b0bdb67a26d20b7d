import { addTo } from 'ng-next-core';
import { type Mention, mentionsIn, wordPattern } from '../../summary/second-look.js';
import { codeOf, type Summary } from '../../summary/summary.js';
import { isSlipOfAngularName, likeliest, Speller } from '../../support/spelling.js';
import type { Linked } from '../linked.js';
import type { Resolution } from '../symbols.js';
import type { Injections } from '../tokens/injections.js';
import { hasHiddenLocals, type Injection, type Time } from '../tokens/look-up.js';
import { cause, type ScriptCause } from './cause.js';
import type { Doubt } from './causes.js';

/** Of one word in one file. */
const MOST_MENTIONS = 200;

/** As a variable or a whole string, perhaps with an alias, and not as a word of some sentence. */
function isNamedIn(code: string, name: string): boolean {
  return [...code.matchAll(wordPattern([name]))].some(({ index }) => {
    const after = code.slice(index + name.length, index + name.length + 20);
    return !/^ (?!as )\w/.test(after);
  });
}

/** Sorts the tokens that nothing provides into those that are missing, and those in doubt. */
export class UnknownTokens {
  private readonly causes = new Map<Injection, ScriptCause[]>();
  private readonly spellers = new Map<Time | ReadonlySet<string>, Speller>();
  private readonly codes = new Map<Summary, string>();

  constructor(
    private readonly linked: Linked,
    private readonly injections: Injections,
    doubt: Doubt,
  ) {
    const unexplained = new Map<string, Injection[]>();
    const known = new Map<string, ScriptCause[]>();
    for (const injection of injections.absent) {
      const { name, module, time, injectable, use } = injection;
      if (isSlipOfAngularName(name)) continue;
      const key = `${time} ${module} ${name}`;
      if (!known.has(key)) known.set(key, doubt.causesOf(name, module, time));
      const causes = [...known.get(key)!];
      if (use && hasHiddenLocals(injection))
        causes.push(cause('caller', 'the computed locals of the injectable', injectable.place));
      const service = name.replace(/(?<=.)Provider$/, '');
      if (causes.length === 0) causes.push(...doubt.outside.registering(service));
      if (causes.length === 0) addTo(unexplained, service, injection);
      else this.causes.set(injection, causes);
    }
    if (unexplained.size > 0) this.searchCode(unexplained);
  }

  /** None if the token is missing for sure. */
  causesOf(injection: Injection): ScriptCause[] {
    return this.causes.get(injection) ?? [];
  }

  resolve(injection: Injection): Resolution {
    const causes = this.causesOf(injection);
    return causes.length > 0
      ? { is: 'unknown', causes }
      : { is: 'missing', suggestion: this.suggestionFor(injection) };
  }

  suggestionFor({ name, time, locals }: Injection): string | undefined {
    if (!this.spellers.has(time)) {
      const { registry } = this.linked;
      const run = [...registry.byToken.keys()];
      const config = run
        .map((one) => (registry.atConfigTime(one) ? one : `${one}Provider`))
        .concat('$provide');
      this.spellers.set(time, new Speller({ run, config, either: [...run, ...config] }[time]));
    }
    for (const names of locals)
      if (!this.spellers.has(names))
        this.spellers.set(names, new Speller([...names].filter((one) => one.trim())));
    return likeliest(
      name,
      [time, ...locals].flatMap((key) => this.spellers.get(key)!.likeliest(name) ?? []),
    );
  }

  /** Before a token is called a fault, the code is searched for a local or a registration of it. */
  private searchCode(unexplained: Map<string, Injection[]>): void {
    const words = wordPattern(unexplained.keys());
    for (const summary of this.linked.running) {
      for (const [word, mentions] of mentionsIn(summary, words)) {
        for (const mention of mentions.filter(({ role }) => role).slice(0, MOST_MENTIONS)) {
          const left = unexplained.get(word)!.filter((injection) => {
            const found = this.causeAt(mention, summary, injection);
            if (found) this.causes.set(injection, [found]);
            return !found;
          });
          unexplained.set(word, left);
        }
      }
    }
  }

  private causeAt(
    mention: Mention,
    summary: Summary,
    injection: Injection,
  ): ScriptCause | undefined {
    const { role, place, within, declaredAt } = mention;
    if (role === 'registration') return cause('script', 'the call', place);
    const caller = this.callerOf(injection);
    if (!caller) return undefined;
    const { injectable, use, name } = injection;
    const { evaluator, loader } = this.linked;
    const subject = evaluator.subjectOf(injectable);
    // An injectable that stores or hands on its own parameter does not provide it.
    if (
      subject.parameters.some(
        ({ place: own }) => own.file === place.file && own.start === declaredAt,
      )
    )
      return undefined;
    const { file, start } = injectable.place;
    const isAround = file === within.file && within.start <= start && start < within.end;
    if (isAround && (role === 'assigned' || within.start === start) && within.start > 0)
      return undefined;

    if (!this.codes.has(summary)) this.codes.set(summary, codeOf(summary));
    const code = this.codes.get(summary)!.slice(within.start, within.end);
    const names = [evaluator.text(use?.registration?.name), injectable.label];
    const isPassed = loader.isThirdParty(summary.file)
      ? /\$controller|\.(invoke|instantiate)\(/.test(code)
      : caller === 'unseen' ||
        (role === 'key' &&
          !this.injections.locals.all.has(name) &&
          (isAround || names.some((one) => one && isNamedIn(code, one))));
    return isPassed ? cause('caller', 'a local such as the one', place) : undefined;
  }

  /**
   * `unseen`: nothing is seen to call it, or the app's own code keeps its options. `named`: it is a
   * controller, which an unknown library may be asked to build.
   */
  private callerOf({ use }: Injection): 'unseen' | 'named' | undefined {
    if (!use || (use.definition && !this.injections.locals.isCertain(use.definition)))
      return 'unseen';
    const isLoose = use.registration?.kind === 'controller' || use.definition?.kind === 'modal';
    return use.role === 'controller' && isLoose ? 'named' : undefined;
  }
}
