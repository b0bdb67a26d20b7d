import { calleeName, dottedPath, isCall, isFunction, type Site } from 'ng-next-core/syntax';
import { addedTo, callOf, wordAt } from './mentions.js';
import type { FileFacts } from './model.js';
import { text, UNKNOWN } from './plain-refs.js';
import type { RefReader } from './refs.js';

const STARTERS = ['bootstrap', 'bootstrapModule', 'resumeBootstrap'];
const TEST_CALLS = /^(describe|beforeEach|afterEach|beforeAll)$/;
const CONSTRUCTED =
  /\bnew\s+(?!(?:Date|\w*Error|Map|Set|Promise|RegExp|URL)\b)(?:[\w$]+\.)*(?=[A-Z])/g;

/** Adds how the file starts an app, or changes what one loads. */
export function addStartup(facts: FileFacts, refs: RefReader): void {
  const { code } = refs.source.file;
  for (const call of STARTERS.flatMap((name) =>
    [...refs.mentions(name, '(')].flatMap((site) => callOf(site) ?? []),
  )) {
    const args = call.list('arguments');
    const name = calleeName(call);
    const isAngular = refs.facts.receivers.angularPath(call.get('callee')!) === 'bootstrap';
    if (name === 'bootstrap' && args.length === 1) addDeferredStart(facts, refs, args[0]);
    // The adapters of ngUpgrade take the same arguments.
    const modules =
      name === 'bootstrap' ? (isAngular || args.length > 1 ? args[1] : undefined) : args[0];
    if (modules)
      facts.starts.push({
        modules: refs.of(modules),
        place: refs.placeOf(call),
        certain: isAngular,
      });
  }
  for (const name of refs.mentions('requires')) {
    const module = name.key === 'property' ? name.parent!.get('object') : undefined;
    const added = module && addedTo(name.parent!);
    if (!added) continue;
    facts.additions.push({
      module: refs.of(module),
      requires: { kind: 'list', items: added.map((item) => refs.of(item)) },
      place: refs.placeOf(name),
    });
  }
  const importsLater = refs.source.candidates.loads.some(
    (load) => !load.get('callee')?.is('Identifier'),
  );
  if (code.includes('$ocLazyLoad')) facts.loadsLazily = 'files';
  else if (importsLater || /loadNewModules|_invokeQueue|require\.ensure/.test(code))
    facts.loadsLazily = 'modules';
}

/** angular-deferred-bootstrap makes a constant of each `resolve` before it starts the module. */
function addDeferredStart(facts: FileFacts, refs: RefReader, argument: Site): void {
  const { values } = refs.source;
  const options = values.only(argument);
  if (!options?.is('ObjectExpression')) return;
  const module = values.property(options, 'module');
  const resolves = values.only(values.property(options, 'resolve'));
  if (!module || !resolves?.is('ObjectExpression')) return;
  facts.starts.push({ modules: refs.of(module), place: refs.placeOf(options), certain: true });
  for (const { key, value } of values.properties(resolves))
    facts.registrations.push({
      kind: 'constant',
      name: key === undefined ? UNKNOWN : text(key),
      target: UNKNOWN,
      module: refs.of(module),
      place: refs.placeOf(value ?? resolves),
      certain: true,
      origin: 'hand',
    });
}

/** The file sets up or runs tests. */
export function isTestCode(refs: RefReader): boolean {
  const callsTests = refs.source.program.list('body').some((statement) => {
    const call = statement.is('ExpressionStatement') ? statement.get('expression')! : undefined;
    const callee = call && isCall(call) ? call.get('callee')! : undefined;
    return callee?.is('Identifier') && TEST_CALLS.test(callee.node.name);
  });
  const mocks = (name: Site): boolean =>
    /(^|\.)mock\.(module|inject)$/.test(
      dottedPath((name.key === 'property' ? name.parent! : name).parent!.node) ?? '',
    );
  // angular-mocks also offers these two as globals.
  const isGlobalCall = (name: Site): boolean =>
    name.key === 'callee' &&
    !refs.source.scopes.bindingOf(name) &&
    name.parent!.list('arguments').some(isFunction);
  return (
    callsTests ||
    [...refs.mentions('mock', '.')].some(mocks) ||
    ['module', 'inject'].some((name) => [...refs.mentions(name, '(')].some(isGlobalCall))
  );
}

/** Adds the classes that the file builds with `new`. */
export function addConstructed(facts: FileFacts, refs: RefReader): void {
  const { program, file } = refs.source;
  for (const match of file.code.matchAll(CONSTRUCTED)) {
    const name = wordAt(program, match.index + match[0].length);
    const callee = name && callOf(name)?.get('callee');
    if (callee) facts.constructed.push(refs.of(callee));
  }
}
