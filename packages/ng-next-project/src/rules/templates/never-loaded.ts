import { findingAt, type TemplateRule } from './rule.js';

/** A component, filter or controller that is registered in a file which the app never imports. */
export const neverLoaded: TemplateRule = (model, file) =>
  model.uses(file).flatMap((use) => {
    const [span] = use.unloaded?.declarations ?? [];
    if (!span || use.role === 'end-tag') return [];
    const details = {
      kind: use.kind,
      name: use.name,
      file: model.files.host.displayPath(span.file),
    };
    const related = [{ span, message: 'It is registered here.' }];
    return { ...findingAt(use, 'name-never-loaded', details), related };
  });
