import { addTo } from 'ng-next-core';
import { wildcard } from '../../support/wildcard.js';
import { isHtmlElement } from '../markup/html-names.js';
import { attributeOf, hasDirective } from '../markup/parse.js';
import { HOLE } from '../markup/snippets.js';
import type { Template } from '../markup/template.js';
import type { Context } from '../names/context.js';
import type { BoundElement, BoundTemplate } from '../scopes/bound.js';
import type { Directive } from '../views/directives.js';
import { hasTemplate } from '../views/view.js';
import { selfAndAncestors } from './walk.js';

const ADDS_FIELDS = /\$addControl|\$\$renameControl|\.\$name\s*=[^=]|(\$set|attr)\(\s*['"]name['"]/;
const OUTLETS = ['ngTransclude', 'uiView', 'ngView'];
/** Libraries that make fields from a description. */
const BUILDS_FORMS = /form|field|schema|editable/i;

function isForm({ element }: BoundElement): boolean {
  return element.name.lower === 'form' || hasDirective(element, 'ngForm');
}

function nameOf({ element }: BoundElement): string | undefined {
  return ['name', 'ngAttrName', 'ngForm']
    .map((one) => attributeOf(element, one)?.value.text.trim())
    .find(Boolean);
}

/** The forms of a template, by the expression that each is published under. */
export function formsIn({ template, elements }: BoundTemplate): Map<string, BoundElement[]> {
  const forms = new Map<string, BoundElement[]>();
  if (!template.names.has('form') && !template.names.has('ngForm')) return forms;
  for (const form of elements.filter(isForm)) addTo(forms, nameOf(form) ?? '', form);
  return forms;
}

/** The controls that stand in the template of their form, each as `form.field`. */
export function plainFieldsIn({ elements }: BoundTemplate): Set<string> {
  const controls = elements.filter(
    ({ element }) => attributeOf(element, 'name') && attributeOf(element, 'ngModel'),
  );
  return new Set(
    controls.flatMap((control) => {
      const form = selfAndAncestors(control.parent).find(isForm);
      return form ? `${nameOf(form)}.${nameOf(control)}` : [];
    }),
  );
}

/** The fields that forms may have, through the directives and includes inside them. */
export class Fields {
  /** A part that is computed is `*`. */
  readonly names = new Set<string>();
  /** What the attributes of other directives hold, any of which may become a name. */
  private readonly given: string[] = [];
  private readonly seen = new Set<Template>();

  constructor(
    forms: BoundElement[],
    private readonly context: Context,
  ) {
    for (const form of forms) {
      const { template } = form;
      const owners = form.scope.inSight().flatMap((scope) => scope.owners);
      this.addCode(owners.flatMap(({ files }) => [...files]));
      this.addGiven(form);
      this.addAmong(template, (around) => around.find(isForm) === form);
    }
  }

  mayHave(name: string): boolean {
    return (
      wildcard([...this.names])(name) ||
      this.given.some((text) => text.replace(/^\s*'|'\s*$/g, '') === name)
    );
  }

  private addAmong(template: Template, isInside: (around: BoundElement[]) => boolean): void {
    if (template.source.text.includes(HOLE)) this.names.add('*');
    for (const bound of this.context.bound.of(template).elements)
      if (isInside(selfAndAncestors(bound.parent))) this.add(bound);
  }

  private add(bound: BoundElement): void {
    const { element, directives, unclaimed } = bound;
    const isCustom =
      directives.length + unclaimed.filter(({ name }) => /[A-Z]/.test(name.normalized)).length >
        0 || !isHtmlElement(element.name.lower);
    const name = nameOf(bound);
    const { start } = this.context.delimiters;
    if (name && (isCustom || isForm(bound) || hasDirective(element, 'ngModel')))
      this.names.add(name.includes(start) ? `${name.split(start)[0]}*` : name);
    if (isForm(bound)) return;
    if (isCustom) this.addGiven(bound);
    const isOwnContent = this.seen.has(bound.template) && hasDirective(element, 'ngTransclude');
    if (!isOwnContent && OUTLETS.some((outlet) => hasDirective(element, outlet)))
      this.names.add('*');
    if (hasDirective(element, 'ngInclude')) {
      const links = this.context.bound.linksOf(bound);
      const isFixed = /^\s*'[^']*'\s*$/.test(
        (attributeOf(element, 'src') ?? attributeOf(element, 'ngInclude'))?.value.text ?? '',
      );
      this.addTemplates(isFixed ? links.flatMap(({ templates }) => templates) : []);
    }
  }

  private addGiven({ element, directives }: BoundElement): void {
    const own = directives.filter(({ isLibrary }) => !isLibrary);
    for (const directive of own) this.addDirective(directive);
    for (const { name } of [element, ...element.attributes]) {
      const { normalized } = name;
      const isForeign = /[A-Z]/.test(normalized) && !normalized.startsWith('ng');
      const isOwn = own.some((one) => one.name === normalized || one.bindings.has(normalized));
      if (isForeign && !isOwn && BUILDS_FORMS.test(normalized)) this.names.add('*');
    }
    for (const { name, value } of element.attributes)
      if (/name$/i.test(name.normalized) && name.normalized !== 'name') {
        if (value.text.includes(this.context.delimiters.start)) this.names.add('*');
        this.given.push(value.text);
      }
  }

  private addDirective({ view, isManual }: Directive): void {
    if (isManual) this.names.add('*');
    this.addCode([...view.files]);
    if (hasTemplate(view)) this.addTemplates(this.context.views.templatesOf(view));
  }

  private addCode(files: string[]): void {
    const summaries = files.flatMap((file) => this.context.scripts.files.get(file) ?? []);
    if (summaries.some(({ text, isLibrary }) => !isLibrary && ADDS_FIELDS.test(text)))
      this.names.add('*');
  }

  /** None stands for markup that was not found. */
  private addTemplates(templates: readonly Template[]): void {
    if (templates.length === 0) this.names.add('*');
    for (const template of templates) {
      if (this.seen.has(template)) continue;
      this.seen.add(template);
      this.addAmong(template, (around) => !around.some(isForm));
    }
  }
}
