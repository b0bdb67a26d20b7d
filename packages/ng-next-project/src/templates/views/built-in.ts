/**
 * How AngularJS reads an attribute. A `late` one is an expression that is parsed after
 * interpolation, a `target` one that is only assigned, and a `link` is `state(parameters)`.
 */
export type AttributeKind =
  'value' | 'late' | 'handler' | 'model' | 'target' | 'loop' | 'link' | 'text';

const EVENTS =
  'Click Dblclick Mousedown Mouseup Mouseover Mouseout Mousemove Mouseenter Mouseleave Keydown ' +
  'Keyup Keypress Submit Focus Blur Copy Cut Paste SwipeLeft SwipeRight';

/** Without their prefix `ng`. Those of the official modules are among them. */
const NG_ATTRIBUTES: Record<Exclude<AttributeKind, 'link'>, string> = {
  value: 'If IfStart Include BindHtml',
  late:
    'Bind Class ClassEven ClassOdd Show ShowStart ShowEnd Hide HideStart HideEnd Style Switch ' +
    'Init Change Checked Disabled Readonly Required Selected Open Value TrueValue FalseValue Min ' +
    'Max Step Minlength Maxlength Pattern ModelOptions Messages MessageExp AnimateSwap',
  handler: EVENTS,
  model: 'Model',
  target: 'Ref Form',
  loop: 'Repeat RepeatStart Options',
  text:
    'App StrictDi Csp Jq Cloak Controller BindTemplate Href Src Srcset List Trim NonBindable ' +
    'Pluralize RefRead Transclude TranscludeSlot RepeatEnd IfEnd SwitchWhen SwitchWhenStart ' +
    'SwitchWhenEnd SwitchWhenSeparator SwitchDefault SwitchDefaultStart SwitchDefaultEnd Multiple ' +
    'View Message MessageDefault MessagesInclude MessagesMultiple AnimateChildren AnimateRef ' +
    'AriaDisable SwipeDisableMouse',
};

const UI_ROUTER: Record<string, AttributeKind> = {
  uiView: 'text',
  uiSref: 'link',
  uiSrefOpts: 'late',
  uiSrefActive: 'text',
  uiSrefActiveEq: 'text',
  uiState: 'late',
  uiStateParams: 'late',
  uiStateOpts: 'late',
};

export const BUILT_IN_ATTRIBUTES: ReadonlyMap<string, AttributeKind> = new Map([
  ...Object.entries(NG_ATTRIBUTES).flatMap(([kind, names]) =>
    names.split(' ').map((name) => [`ng${name}`, kind as AttributeKind] as const),
  ),
  ...Object.entries(UI_ROUTER),
  ['uibPopoverTemplate', 'late'],
  ['uibTooltipTemplate', 'late'],
]);

/** Attributes that mean something only beside one of AngularJS's directives. */
const COMPANIONS: Record<string, Record<string, AttributeKind | undefined> | undefined> = {
  ngInclude: { src: 'value', onload: 'late', autoscroll: 'late' },
  ngSwitch: { on: 'late' },
  ngPluralize: { count: 'late', when: 'text', offset: 'text' },
  ngMessages: { for: 'late', multiple: 'text' },
  ngMessageExp: { whenExp: 'late' },
  ngAnimateSwap: { for: 'late' },
  ngForm: { name: 'target' },
  form: { name: 'target' },
};

export const BUILT_IN_ELEMENTS: ReadonlySet<string> = new Set(
  (
    'ngForm ngInclude ngPluralize ngSwitch ngTransclude ngView ngBindTemplate ngMessages ' +
    'ngMessage ngMessageExp ngMessageDefault ngMessagesInclude ngCloak ngShow ngHide ngInit ' +
    'ngAnimateSwap uiView'
  ).split(' '),
);

export const BUILT_IN_FILTERS =
  'currency date filter json limitTo lowercase number orderBy uppercase linky isState includedByState'.split(
    ' ',
  );

const COMPANION_NAMES = new Set(Object.values(COMPANIONS).flatMap((names) => Object.keys(names!)));
const PREFIXED: Record<string, AttributeKind> = { On: 'handler', Prop: 'value', Attr: 'text' };

/** `present` has the normalised names of the element and of all its attributes. */
export function builtInKind(name: string, present: string[]): AttributeKind | undefined {
  if (!COMPANION_NAMES.has(name)) {
    const [, prefix] = /^ng(On|Prop|Attr)[A-Z]/.exec(name) ?? [];
    return prefix ? PREFIXED[prefix] : BUILT_IN_ATTRIBUTES.get(name);
  }
  return present
    .filter((other, index) => other.startsWith('ng') || (other === 'form' && index === 0))
    .map((other) => COMPANIONS[other]?.[name])
    .find(Boolean);
}
