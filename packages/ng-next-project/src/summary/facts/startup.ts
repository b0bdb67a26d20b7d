import {
  calleeName,
  dottedPath,
  isCall,
  isFunction,
  lastName,
  type Site,
  unwrap,
} from 'ng-next-core/syntax';
import { addedTo } from '../reader/mentions.js';
import type { ValueReader } from '../reader/value-reader.js';
import type { Draft } from '../summary.js';
import { textAt, UNKNOWN } from '../value.js';
import { isInWrapper } from './module-calls.js';

const STARTERS = ['bootstrap', 'bootstrapModule', 'resumeBootstrap'];
const TEST_CALLS = /^(describe|beforeEach|afterEach|beforeAll)$/;

/** Adds how the file starts an app, or changes what one loads. */
export function addStartup(draft: Draft, reader: ValueReader): void {
  for (const call of STARTERS.flatMap((name) => reader.callsNamed(name))) {
    const args = call.list('arguments');
    const name = calleeName(call);
    const isAngular = reader.facts.receivers.angularPath(call.get('callee')!) === 'bootstrap';
    if (name === 'bootstrap' && args.length === 1) addDeferredStart(draft, reader, args[0]);
    // The adapters of ngUpgrade take the same arguments.
    const modules =
      name === 'bootstrap' ? (isAngular || args.length > 1 ? args[1] : undefined) : args[0];
    if (modules)
      draft.starts.push({
        modules: reader.of(modules),
        place: reader.placeOf(call),
        certain: isAngular,
      });
  }
  for (const name of reader.mentions('requires')) {
    const module = name.key === 'property' ? name.parent!.get('object') : undefined;
    const added = module && addedTo(name.parent!);
    if (!added || isInWrapper(name)) continue;
    draft.additions.push({
      module: reader.of(module),
      requires: { kind: 'list', items: added.map((item) => reader.of(item)) },
      place: reader.placeOf(name),
    });
  }
  const importsLater = reader.source.candidates.loads.some(
    (load) => !load.get('callee')?.is('Identifier'),
  );
  const isUsed = (name: string): boolean => [...reader.mentions(name)].length > 0;
  const ensures = reader
    .callsNamed('ensure')
    .some((call) => dottedPath(call.get('callee')!.node) === 'require.ensure');
  if (
    ['$ocLazyLoad', '$ocLazyLoadProvider'].some(isUsed) ||
    /['"]\$ocLazyLoad['"]/.test(draft.text)
  )
    draft.loadsLazily = 'files';
  else if (importsLater || ensures || ['loadNewModules', '_invokeQueue'].some(isUsed))
    draft.loadsLazily = 'modules';
}

/** angular-deferred-bootstrap makes a constant of each `resolve` before it starts the module. */
function addDeferredStart(draft: Draft, reader: ValueReader, argument: Site): void {
  const { values } = reader.source;
  const options = values.only(argument);
  if (!options?.is('ObjectExpression')) return;
  const module = values.property(options, 'module');
  const resolves = values.only(values.property(options, 'resolve'));
  if (!module || !resolves?.is('ObjectExpression')) return;
  draft.starts.push({ modules: reader.of(module), place: reader.placeOf(options), certain: true });
  for (const { key, value } of values.properties(resolves))
    draft.registrations.push({
      kind: 'constant',
      name: key === undefined ? UNKNOWN : textAt(key, reader.placeOf(value)),
      target: UNKNOWN,
      module: reader.of(module),
      place: reader.placeOf(value ?? resolves),
      certain: true,
      origin: 'hand',
    });
}

/** The file sets up or runs tests. */
export function isTestCode(reader: ValueReader): boolean {
  const callsTests = reader.source.program.list('body').some((statement) => {
    const call = statement.is('ExpressionStatement') ? statement.get('expression')! : undefined;
    const callee = call && isCall(call) ? call.get('callee')! : undefined;
    return callee?.is('Identifier') && TEST_CALLS.test(callee.node.name);
  });
  // angular-mocks also offers these two as globals.
  const mocks = (call: Site): boolean => {
    const callee = unwrap(call.get('callee')!);
    const owner = callee.get('object');
    if (owner && lastName(unwrap(owner)) === 'mock') return true;
    const global = reader.of(callee);
    return (
      global.kind === 'global' &&
      global.path.length === 1 &&
      call.list('arguments').some(isFunction)
    );
  };
  return callsTests || ['module', 'inject'].some((name) => reader.callsNamed(name).some(mocks));
}
