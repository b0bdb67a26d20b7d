import { findingAt } from '../../messages/findings.js';
import { isOpen } from '../../model/apps.js';
import type { Provider } from '../../model/registry.js';
import { spanOfWhole } from '../../templates/markup/snippets.js';
import type { TemplateUse } from '../../templates/names/use.js';
import type { TemplateModel } from '../../templates/template-model.js';
import type { TemplateRule } from './rule.js';

const ROLES = ['element', 'attribute', 'filter', 'controller', 'component'];

/** The modules of the scripts that show the markup or hold the options, or else the page's own. */
function modulesAround({ span: { file, start } }: TemplateUse, model: TemplateModel): string[] {
  const { registry, loader } = model.scripts;
  const templates = model
    .templates(file)
    .map(({ template }) => template)
    .filter(({ source }) => {
      const whole = spanOfWhole(source);
      return whole.file !== file || (whole.start <= start && start <= whole.end);
    });
  const views = templates.flatMap((template) => model.views.showing(template));
  const inFile = (name: string): Provider[] =>
    registry.entries.filter(({ place }) => place.file === name);
  const modules = views
    .flatMap(({ shown, place }) =>
      shown.by === 'directive' ? registry.providersOf('directive', shown.name) : inFile(place.file),
    )
    .concat(views.length === 0 ? inFile(file) : [])
    .flatMap(({ module }) => module ?? []);
  const started = loader.surroundings.startedModules();
  return templates.some(({ isPage }) => isPage) && started.length === 1 ? started : modules;
}

/** A component, directive, filter or controller of a module that no app is started with. */
export const notRequired: TemplateRule = (model, file) => {
  const { apps, registry, presence } = model.scripts;
  const started = apps.all.filter((app) => apps.isStarted(app));
  const mayLoadMore = apps.loadsLazily || apps.computedStarts.length > 0 || started.some(isOpen);
  if (started.length === 0 || mayLoadMore) return [];
  const isStarted = (module: string): boolean => started.some(({ modules }) => modules.has(module));
  const told = new Set([...presence.missingRequirements.values()].map(({ provider }) => provider));
  return model.uses(file).flatMap((use) => {
    const { role, kind, name, span, resolution } = use;
    if (resolution.is !== 'found' || !ROLES.includes(role)) return [];
    if (kind !== 'directive' && kind !== 'filter' && kind !== 'controller') return [];
    // One word may be HTML's or AngularJS's own, and mean something without the module.
    if (kind !== 'controller' && model.registered.isBuiltIn(kind, name)) return [];
    if (kind === 'directive' && !/[A-Z]/.test(name)) return [];
    const modules = registry.providersOf(kind, name).map(({ module }) => module);
    const isLeftOut = (module: string | undefined): boolean =>
      module !== undefined && apps.listing(module).length > 0 && !isStarted(module);
    if (modules.length === 0 || !modules.every(isLeftOut) || told.has(modules[0]!)) return [];
    const users = modulesAround(use, model);
    const isExcused =
      model.scripts.isAllowed(name) || model.registered.causesOf(kind, name).length > 0;
    if (users.length === 0 || !users.every(isStarted) || isExcused) return [];
    // A page that was not read may start another app, which has both.
    const hosts = users.flatMap((user) => apps.listing(user));
    if (hosts.some((app) => modules.some((module) => app.modules.has(module!)))) return [];
    const details = { token: name, provider: modules[0]!, user: users[0] };
    return findingAt('module-not-loaded', span, name, details);
  });
};
