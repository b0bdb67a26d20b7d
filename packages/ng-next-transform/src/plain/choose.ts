// Which annotations can be written as a person would, while tsc still passes.
import {
  type Annotation,
  type Definition,
  type Facts,
  isTypeScriptFile,
  ownerOfMethod,
  type Use,
} from 'ng-next-core';
import {
  calleeName,
  isCall,
  isClass,
  isFunction,
  lastName,
  nameOf,
  parametersOf,
  patternOf,
  type Site,
  withWrappers,
} from 'ng-next-core/syntax';

/** For code that people will go on editing. Line numbers need not hold. */
export interface PlainStyle {
  /**
   * Given where a `static $inject` may clash with that of a parent or a subclass, as it does under
   * `noImplicitOverride`: the names of all classes that others extend.
   */
  readonly parents?: readonly string[];
}

export interface PlainForms {
  /** `static $inject = [...]` */
  readonly statics: readonly Annotation[];
  /** `['a', function (a) {}]`, without a cast. */
  readonly arrays: readonly Annotation[];
}

function takesStatic(
  { site, inherited, unlessOwn, types }: Annotation,
  style: PlainStyle,
): boolean {
  if (!isClass(site) || inherited || unlessOwn || types) return false;
  const { parents } = style;
  return !parents || (!site.get('superClass') && !parents.includes(nameOf(site) ?? ''));
}

const isTyped = (parameter: Site): boolean =>
  patternOf(parameter).get('typeAnnotation') !== undefined;

/** Such as `IComponentOptions` and `Ng1StateDeclaration`. */
const OPTIONS_TYPE = /^(I(Component|Directive|Modal|Dialog|Route|State)\w*|\w+Declaration)$/;

/** Whose type a cast or a variable gives to the options. One of the app's may promise a function. */
function typeOf(definition: Definition): 'angular' | 'other' | undefined {
  const { object, parent } = definition;
  const outer = withWrappers(object);
  const type = (outer === object ? outer.parent!.get('id') : outer)?.get('typeAnnotation');
  if (!type) return parent && typeOf(parent);
  const name = (type.get('typeAnnotation') ?? type).get('typeName');
  return name && OPTIONS_TYPE.test(lastName(name.get('right') ?? name)!) ? 'angular' : 'other';
}

/** Whether the types of AngularJS and its routers take an array in this place. */
function takesArray({ site, asArray }: Annotation, use: Use | undefined): boolean {
  if (!use || ownerOfMethod(site)) return false;
  const { role, definition, registration } = use;
  const type = definition && typeOf(definition);
  // Here an array is `any[]`, which gives no types to the parameters.
  const losesTypes = (role === 'provider' || role === 'hook') && !parametersOf(site).every(isTyped);
  if (type === 'other' || losesTypes) return false;
  // Other code may reach the function and call it, unless it is a controller or its type forbids that.
  if (!asArray) return definition !== undefined && (role === 'controller' || type === 'angular');
  if (definition || registration || role !== 'invoke') return true;
  const call = withWrappers(site).parent!;
  return isCall(call) && calleeName(call) === 'invoke';
}

export function choosePlainForms(
  { source, annotations, injections }: Facts,
  style: PlainStyle,
): PlainForms {
  // The usual forms have no casts there, and a static field would need a newer browser.
  if (!isTypeScriptFile(source.file.filename)) return { statics: [], arrays: [] };
  const uses = new Map(injections.uses.map((use) => [use.value.node, use]));
  const literal = annotations.filter(({ tokens }) =>
    tokens.every(({ value }) => typeof value === 'string'),
  );
  return {
    statics: literal.filter((annotation) => takesStatic(annotation, style)),
    arrays: literal.filter(
      (annotation) =>
        isFunction(annotation.site) && takesArray(annotation, uses.get(annotation.site.node)),
    ),
  };
}
