import fc from 'fast-check';
import { BUILDS } from '../../support/compile.js';

/** The first choice is the plainest, and a failing app shrinks towards it. */
const oneOf = (...choices) => fc.constantFrom(...choices);
const few = (item, maxLength) => fc.array(item, { maxLength, size: 'max' });
const sometimes = oneOf(false, false, true);

/** A name that stands twice is chosen twice as often. */
export const MEMBER_NAMES = [
  ...['init', 'init', 'destroy', 'on', 'watch', 'watch', 'watchCollection', 'schedule'],
  ...['debounce', 'self', 'expose', 'bind', 'bind', 'property', 'require'],
  ...['$onInit', '$onChanges', '$doCheck', '$postLink', '$onDestroy'],
];

/** How an async method pauses, and comes back. */
export const PAUSE_NAMES = ['await', 'timer', 'catch', 'finally', 'for await', 'generator'];

const member = fc.record({
  type: oneOf(...MEMBER_NAMES),
  /** Picks among the forms that the type has. */
  form: fc.nat(11),
  outcome: oneOf('returns', 'returns', 'returns', 'returns', 'throws', 'rejects', 'resumes'),
  pause: oneOf(...PAUSE_NAMES),
  /** Once it has resumed, it digests before it changes what the view shows. */
  digests: fc.boolean(),
  level: oneOf('own', 'own', 'own', 'inherited', 'overridden', 'redecorated'),
});

export const STUB_NAMES = ['nothing', '$rootScope', '$scope', 'services', 'modules'];

const need = fc.record({
  /** Picks among the classes before this one. */
  choice: fc.nat(7),
  by: oneOf('name', 'type', 'token', 'field'),
});

const unit = fc.record({
  kind: oneOf(
    ...['service', 'service', 'service', 'controller', 'controller', 'controller'],
    ...['component', 'component', 'component', 'directive', 'filter', 'factory', 'provider'],
    ...['value', 'constant', 'decorator', 'config', 'run', 'run'],
  ),
  registeredBy: oneOf('decorator', 'decorator', 'convention', 'hand'),
  /** Picks among the forms that the kind has, and among those who can build it. */
  form: fc.nat(11),
  builder: fc.nat(29),
  members: few(member, 8),
  needs: few(need, 2),
  parentFile: oneOf('same', 'other'),
  /** Picks an earlier class of the same kind to extend, if there is one. */
  extends: oneOf(undefined, undefined, 0, 1),
  module: fc.nat(2),
  late: sometimes,
  rank: fc.nat(9),
});

const module = fc.record({
  madeBy: oneOf('angular', 'angular', 'NgModule'),
  /** Its file loads before that of the first class of a higher rank. */
  rank: fc.nat(10),
  hasBlocks: fc.boolean(),
});

/** The choices that make an app. `planApp` turns any of them into a valid one. */
export const choices = fc.record({
  units: fc.array(unit, { minLength: 1, maxLength: 10, size: 'max' }),
  modules: fc.array(module, { minLength: 1, maxLength: 3 }),
  chunk: fc.record({ madeBy: oneOf('nobody', 'angular', 'NgModule'), rank: fc.nat(10) }),
  build: oneOf(...BUILDS),
  /** What a unit test of the app replaces. */
  stub: oneOf(...STUB_NAMES),
});
