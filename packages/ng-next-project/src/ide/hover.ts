import type { ProjectSymbol } from '../model/symbols.js';
import type { Model } from '../project/model.js';
import { kebabCase } from '../support/names.js';
import type { Span } from '../support/span.js';
import type { Binding } from '../templates/views/bindings.js';
import { docCommentOf } from './doc-comments.js';
import { spanInText } from './drift.js';
import { labelOf, providerOf } from './labels.js';
import { useAt } from './navigation.js';

const MODES = { '<': 'one-way', '=': 'two-way', '@': 'text', '&': 'callback' };

export function describeBinding({ mode, isOptional }: Binding): string {
  return mode ? `${mode}${isOptional ? '?' : ''} (${MODES[mode]})` : 'binding';
}

function bindingsOf(model: Model, { kind, name }: ProjectSymbol): string {
  const directives = kind === 'directive' ? model.templates.directives.named(name) : [];
  return directives
    .flatMap(({ bindings }) => [...bindings.values()])
    .map(
      (binding) =>
        `- \`${kebabCase(binding.attribute)}\` ${describeBinding(binding).replace(/^\S+/, '`$&`')}`,
    )
    .join('\n');
}

function describe(model: Model, symbol: ProjectSymbol): string {
  const { host } = model;
  const { kind, name, declarations } = symbol;
  const module = providerOf(model, symbol)?.module;
  const file = kind === 'template' ? undefined : declarations.at(0)?.file;
  const homes = [module && `module \`${module}\``, file && `\`${host.displayPath(file)}\``].filter(
    Boolean,
  );
  const shown = kind === 'template' && host.isFile(name) ? host.displayPath(name) : name;
  return [
    `\`\`\`text\n${labelOf(model, symbol)} ${shown}\n\`\`\``,
    docCommentOf(model, symbol),
    bindingsOf(model, symbol),
    homes.length > 0 && `From ${homes.join(', in ')}.`,
  ]
    .filter(Boolean)
    .join('\n\n');
}

export function hoverAt(
  model: Model,
  file: string,
  offset: number,
): { origin: Span; markdown: string } | undefined {
  const found = useAt(model, file, offset);
  if (!found) return undefined;
  const { resolution } = found.use!;
  const parts =
    resolution.is === 'unknown'
      ? resolution.causes
          .slice(0, 1)
          .map(({ reason }) => `ng-next cannot tell what this is. ${reason}`)
      : found.symbols.map((symbol) => describe(model, symbol));
  if (parts.length === 0) return undefined;
  return {
    origin: spanInText(model, found.span),
    markdown: [...new Set(parts)].join('\n\n---\n\n'),
  };
}
