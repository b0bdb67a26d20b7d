import { BUILDS } from '../../support/compile.js';
import { MEMBER_NAMES, PAUSE_NAMES, STUB_NAMES } from './arbitraries.js';
import { BUILDERS } from './units.js';

const members = [...new Set(MEMBER_NAMES)].map((type) => ({
  type,
  form: 0,
  outcome: 'returns',
  level: 'own',
}));

const unitsOf = (kind, builders) =>
  builders.map((_, builder) => ({
    ...{ kind, builder, members, registeredBy: 'decorator', form: 0 },
    ...{ needs: [], parentFile: 'same', module: 0, rank: 1 },
  }));

/** Choices that leave nothing to chance: each member under each builder, early and late. */
export const matrix = Object.entries({ service: ['$injector'], ...BUILDERS }).flatMap(
  ([kind, builders]) =>
    [false, true].map((late) => ({
      units: unitsOf(kind, builders).map((unit) => ({ ...unit, late })),
      modules: [{ madeBy: 'angular', rank: 0, hasBlocks: true }],
      chunk: { madeBy: 'nobody', rank: 0 },
      build: 'modern',
    })),
);

const [services, , controllers] = matrix;

/** Each way to resume, with a digest on the way. */
export const resumptions = PAUSE_NAMES.map((pause, index) => ({
  ...services,
  units: unitsOf('service', ['$injector']).map((unit) => ({
    ...unit,
    members: [{ ...members[0], outcome: 'resumes', pause, digests: true }],
  })),
  build: BUILDS[index % BUILDS.length],
}));

/** Each stub, beside classes that have every member. */
export const stubs = STUB_NAMES.slice(1).map((stub) => ({
  ...services,
  units: [...services.units, controllers.units.at(-1)],
  stub,
}));
