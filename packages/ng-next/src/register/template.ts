import type { Dictionary } from '../core/angular-api.js';

export const TEMPLATE_KEYS = ['template', 'templateUrl'] as const;

/** `require()` of an HTML file may give a module, whose default export is the text or the URL. */
export function fromModule(template: unknown): unknown {
  const inner = template && typeof template === 'object' && (template as Dictionary).default;
  return inner || inner === '' ? fromModule(inner) : template;
}

/** Replaces the modules among the templates of a definition, which has to be our own copy. */
export function unwrapTemplates<View extends Dictionary>(view: View): View {
  TEMPLATE_KEYS.forEach((key) => {
    if (view[key]) (view as Dictionary)[key] = fromModule(view[key]);
  });
  return view;
}
