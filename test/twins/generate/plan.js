import { planUnit } from './units.js';

const MODULE_NAMES = ['app', 'left', 'right'];

/** An @NgModule imports its classes. A registration by hand imports the module. */
function fileOrder(units, modules) {
  const files = new Set();
  const visit = (file) => {
    if (files.has(file)) return;
    file.imports.forEach(visit);
    files.add(file);
  };
  [...modules, ...units].toSorted((a, b) => a.rank - b.rank).forEach(visit);
  return [...files];
}

/**
 * Gives the app that the choices describe: its `units` (one class each), and the files of its
 * `start` and of its late `chunk` in the order in which they load. A file is a unit or a module.
 */
export function planApp(choices) {
  const modules = choices.modules.map((module, index) => ({
    ...module,
    name: MODULE_NAMES[index],
    requires: index ? ['ground'] : ['ground', ...MODULE_NAMES.slice(1, choices.modules.length)],
  }));
  const chunk = { ...choices.chunk, name: 'chunk', requires: [], late: true, hasBlocks: true };
  const homeOf = ({ late, module }) =>
    late && chunk.madeBy !== 'nobody' ? chunk : modules[module % modules.length];

  const units = [];
  for (const unit of choices.units) units.push(planUnit(unit, homeOf(unit), units));
  for (const module of [...modules, chunk]) {
    module.isModule = true;
    module.file = `${module.name}-module`;
    module.units = units.filter((unit) => unit.home === module && unit.late === !!module.late);
    module.imports = module.madeBy === 'NgModule' ? module.units : [];
  }

  const [early, late] = [false, true].map((wanted) => units.filter((unit) => unit.late === wanted));
  const start = fileOrder(early, modules);
  const lateModules = late.some((unit) => unit.home === chunk) ? [chunk] : [];
  return {
    build: choices.build,
    stub: choices.stub,
    units,
    start,
    chunk: fileOrder(late, lateModules).filter((file) => file.late),
  };
}
