import { decoratorName } from '../decorators/registering.js';
import { diagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import { hasForeignDecorator, type OwnClass } from '../model/classes.js';
import type { Kind } from '../model/kinds.js';
import { optionsArgument, optionValue } from '../registrations/arguments.js';
import { findMember, isStatic, membersOf } from '../syntax/classes.js';
import { keyOf } from '../syntax/nodes.js';
import type { Site } from '../syntax/site.js';
import type { Values } from '../syntax/values.js';
import type { Mentions } from './mentions.js';
import { isJumbled, isOneSlipFrom } from './spelling.js';

const words = (text: string): string[] => text.trim().split(/\s+/);

const COMMON = 'name selector module';
const VIEW = 'template templateUrl view controllerAs as';
const DIRECTIVE = `${VIEW} bindToController compile controller link multiElement priority replace
  require restrict scope templateNamespace terminal transclude`;
const ROUTED = `${VIEW} controller default html5Mode redirectTo reloadOnSearch resolve resolveAs`;

/** The options of each registering decorator beyond the common ones. */
const OWN_OPTIONS: Partial<Record<Kind, string>> = {
  controller: 'el controllerAs as',
  service: 'providers',
  filter: 'pure',
  directive: DIRECTIVE,
  component: `${DIRECTIVE} bindings bind providers`,
  resource: 'url params actions options',
  route: `${ROUTED} path caseInsensitiveMatch reloadOnUrl resolveRedirectTo`,
  state: `${ROUTED} url abstract bindings component componentProvider controllerProvider data dynamic
    lazyLoad onEnter onExit onRetain params parent resolvePolicy templateProvider views`,
  ngModule: 'imports declarations providers decorators configs run values constants bootstrap',
};

/** For the other decorators that take options: which argument those are, and their names. */
const MEMBER_OPTIONS: Record<string, [argument: number, names: string] | undefined> = {
  View: [0, 'template templateUrl transclude'],
  Watch: [1, 'deep on'],
  WatchCollection: [1, 'on'],
  MeteorMethod: [0, 'name spinner events'],
};

/** Those that no ordinary word is one letter from. */
const STATIC_OPTIONS = words(
  'template templateUrl bindings bindToController controllerAs transclude',
);
const ONLY_IN_DECORATORS = words('view as default html5Mode');
const PLAIN_COMPONENT = words(
  'template templateUrl bindings controller controllerAs require transclude',
);
/** What the definitions that no decorator makes have in common, whichever library reads them. */
const PLAIN_VIEW = words('template templateUrl controller controllerAs component resolve');
/** Angular's options for what ours call `bindings`. */
const ANGULAR_BINDINGS = ['inputs', 'outputs'];
/** Words that apps and plugins use for options of their own, one letter from one of ours. */
const OTHER_WORDS = words(
  'modules defaults parents resolved scoped scopes selectors templates controllers',
);

/** These hand options of any name on to AngularJS or a router, where other code may read them. */
const OPEN_KINDS: Kind[] = ['component', 'directive', 'state', 'route'];

function meantBy(key: string, known: string[], isOpen: boolean): string | undefined {
  if (known.includes(key) || /^[$_]/.test(key) || (isOpen && OTHER_WORDS.includes(key)))
    return undefined;
  if (ANGULAR_BINDINGS.includes(key) && known.includes('bind')) return 'bindings';
  // Many a short word is one letter from another.
  const shortest = isOpen ? 5 : 3;
  return known.find((name) => (name.length >= shortest ? isOneSlipFrom : isJumbled)(key, name));
}

/** The option that a key of a hand-written definition is one slip from. */
export function optionMeantBy(
  key: string,
  kind: 'component' | 'directive' | 'state' | 'route' | 'view' | 'modal',
): string | undefined {
  const isPlain = kind === 'view' || kind === 'modal';
  const known = isPlain
    ? PLAIN_VIEW
    : kind === 'component'
      ? PLAIN_COMPONENT
      : words(OWN_OPTIONS[kind]!);
  const meant = meantBy(key, known, true);
  return meant && ONLY_IN_DECORATORS.includes(meant) ? undefined : meant;
}

function inObject(
  values: Values,
  name: string,
  given: Site | undefined,
  known: string[],
  isOpen = false,
): Diagnostic[] {
  const object = values.only(given);
  if (!object?.is('ObjectExpression')) return [];
  const properties = values.properties(object);
  return properties.flatMap(({ key, value }) => {
    const suggestion = key && meantBy(key, known, isOpen);
    if (!suggestion || properties.some((other) => other.key === suggestion)) return [];
    const property = value.key === 'value' ? value.parent! : value;
    return diagnostic('misspelt-option', property.get('key')!, {
      name: `@${name}`,
      key,
      suggestion,
    });
  });
}

/** A component's static members are options too, but it may have any others beside them. */
function inStatics(cls: OwnClass, mentions: Mentions): Diagnostic[] {
  if (hasForeignDecorator(cls.site, cls)) return [];
  return membersOf(cls.site)
    .filter(isStatic)
    .flatMap((member) => {
      const key = keyOf(member.node) ?? '';
      const suggestion = /^[a-z]/.test(key) && meantBy(key, STATIC_OPTIONS, true);
      if (!suggestion || findMember(cls.site, suggestion, true) || mentions.isRead(key)) return [];
      return diagnostic('misspelt-option', member.get('key')!, {
        name: '@Component',
        key,
        suggestion,
      });
    });
}

export function misspeltOptions(values: Values, cls: OwnClass, mentions: Mentions): Diagnostic[] {
  const ofRegistrations = cls.registrations.flatMap((registration) => {
    const { kind, member } = registration;
    const name = decoratorName(kind);
    const known = words(`${COMMON} ${OWN_OPTIONS[kind] ?? ''}`);
    const options = optionsArgument(values, registration);
    const bootstrap =
      kind === 'ngModule' ? optionValue(values, registration, 'bootstrap') : undefined;
    return [
      ...inObject(values, name, options, known, OPEN_KINDS.includes(kind)),
      ...inObject(values, name, bootstrap, ['element', 'strictDi']),
      ...(!member && kind === 'component' ? inStatics(cls, mentions) : []),
    ];
  });
  const ofMembers = cls.decorators.flatMap(({ name, args }) => {
    const [index, names] = MEMBER_OPTIONS[name] ?? [];
    return names ? inObject(values, name, args[index!], words(names)) : [];
  });
  return [...ofRegistrations, ...ofMembers];
}
