import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Part, TemplateLink } from 'ng-next-core';
import type { PartModule, TemplateFinder } from 'ng-next-core/bundling';

export const TEMPLATE_SCHEME = 'ng-next-templates';

/** The virtual modules that hold templates, for the tools whose plugins can make modules up. */
export class TemplateModules implements TemplateLink {
  outDir?: string;
  private readonly parts = new Map<string, Part>();
  private finder?: TemplateFinder;

  constructor(public requires: TemplateLink['requires']) {}

  /** Whether any script has asked for templates. */
  get isUsed(): boolean {
    return this.parts.size > 0;
  }

  moduleFor: TemplateLink['moduleFor'] = (request) => ({
    source: this.specifierOf({ part: 'script', ...request }),
  });

  has(specifier: string): boolean {
    return this.parts.has(specifier);
  }

  /** Files may have come or gone since the last build. */
  forgetFiles(): void {
    this.finder = undefined;
  }

  async load(specifier: string): Promise<PartModule> {
    // A build that bundles no templates need not load the parser of HTML.
    const { moduleOf, TemplateFinder } = await import('ng-next-core/bundling');
    this.finder ??= new TemplateFinder(this.outDir);
    return moduleOf(this.parts.get(specifier)!, this.finder, (part) => this.specifierOf(part));
  }

  /** Short enough for an address, new when the part is, and the same on every machine. */
  private specifierOf(part: Part): string {
    const portable = JSON.stringify(part, (_, value: unknown) =>
      typeof value === 'string' && path.isAbsolute(value) ? path.relative('', value) : value,
    );
    const hash = createHash('sha256').update(portable).digest('hex').slice(0, 12);
    const name = path.basename(part.file ?? part.part).replace(/\W+/g, '-');
    const specifier = `${TEMPLATE_SCHEME}:${name}-${hash}.js`;
    this.parts.set(specifier, part);
    return specifier;
  }
}
