// Code that is being typed seldom parses, so the text before the cursor decides what is wanted.
import { CONTROLLER_LOCALS } from 'ng-next-core';
import type { NameUse, SymbolKind } from '../../model/symbols.js';
import type { Model } from '../../project/model.js';
import { anchorOf } from '../drift.js';
import { type Completion, named, type Offer, registeredAs, typedAtEnd } from './offer.js';

const LOOK_BACK = 1500;

const STRING = String.raw`(?:'[^'\n]*'|"[^"\n]*")`;
const LIST = String.raw`\[\s*(?:${STRING}\s*,\s*)*`;
/** What is followed by something that the injector calls. */
const INJECTED = String.raw`(?:\.(?:controller|service|factory|directive|filter|provider|decorator|animation)\s*\(\s*${STRING}\s*,|\.(?:run|config|invoke)\s*\(|\binject\s*\(|\b(?:controller|\$get|onEnter|onExit)\s*[:=])\s*`;
const FUNCTION = String.raw`(?:/\*[^*]*\*/\s*)?(?:async\s+)?(?:function\s*[\w$]*\s*)?`;

const ending = (source: string): RegExp => new RegExp(`(?:${source})$`);

/** What stands before the opening quote of a name of each kind. */
const BEFORE_STRING: [SymbolKind, RegExp][] = [
  [
    'token',
    ending(
      String.raw`[iI]njector\s*\.\s*(?:get|has)\s*(?:<[^()]*>)?\(\s*|(?:@Inject|\.decorator)\(\s*`,
    ),
  ],
  ['token', ending(String.raw`(?:\$inject(?:\s*:[^=]+)?\s*=\s*|${INJECTED})${LIST}`)],
  [
    'state',
    ending(
      String.raw`[sS]tate\w*\s*\.\s*(?:go|href|is|includes|transitionTo|target|get)\s*\(\s*|\b(?:redirectTo|parent)\s*:\s*`,
    ),
  ],
  ['controller', ending(String.raw`\bcontroller\s*:\s*|\$controller\s*\(\s*`)],
  ['filter', ending(String.raw`\$filter\s*\(\s*`)],
  ['module', ending(String.raw`\.module\s*\(\s*(?:${STRING}\s*,\s*${LIST})?`)],
];

const BEFORE_PARAMETERS = ending(`${INJECTED}${FUNCTION}`);
/** From the opening parenthesis to where the name of a parameter is due. */
const PARAMETERS = /\((?:[^()]|\([^()]*\))*$/;
const DUE = /[(,]\s*(?:(?:private|public|protected|readonly)\s+)*$/;
const RECEIVER = /([\w$]+)\s*\??\.\s*$/;

function tokens(model: Model): Completion[] {
  return [...registeredAs(model, 'token'), ...named('token', CONTROLLER_LOCALS)];
}

/** The function or class around the offset is registered, here or in another file. */
function isRegisteredAt(model: Model, file: string, offset: number, head: string): boolean {
  const known = anchorOf(model, file, offset).known;
  return model.registered().some(({ definition }) => {
    if (definition?.file !== file || known < definition.start || definition.end < known)
      return false;
    const isOwnHead = !model.scripts.files
      .get(file)!
      .text.slice(definition.start, known)
      .includes('{');
    return isOwnHead || /\bconstructor\s*$/.test(head);
  });
}

function asParameter(
  model: Model,
  file: string,
  offset: number,
  before: string,
): Completion[] | undefined {
  const list = DUE.test(before) ? PARAMETERS.exec(before) : undefined;
  if (!list) return undefined;
  const head = before.slice(0, list.index);
  if (!BEFORE_PARAMETERS.test(head) && !isRegisteredAt(model, file, offset, head)) return undefined;
  const taken: string[] = list[0].match(/[\w$]+/g) ?? [];
  return tokens(model).filter(({ label }) => /^[\w$]+$/.test(label) && !taken.includes(label));
}

/** The token that a parameter of this name gets, by a list or by its type. Else it is that name. */
function tokenBehind({ scripts }: Model, file: string, name: string): string {
  const places = (scripts.files.get(file)?.injectables ?? []).flatMap((injectable) => {
    const { parameters } = scripts.evaluator.injectable(injectable.annotates) ?? injectable;
    return injectable.tokens?.[parameters.findIndex((one) => one.name === name)]?.place ?? [];
  });
  const isThere = ({ span }: NameUse): boolean =>
    places.some(({ start, end }) => start <= span.start && span.end <= end);
  return scripts.names.uses(file).find(isThere)?.name ?? name;
}

function asMember(model: Model, file: string, before: string): Completion[] | undefined {
  const receiver = RECEIVER.exec(before.slice(-200))?.[1];
  const services =
    receiver === undefined ? [] : model.memberUses.ofToken(tokenBehind(model, file, receiver));
  const members = services.flatMap(({ names }) => [...names.keys()]);
  return members.length > 0 ? named('member', members) : undefined;
}

export function completeScript(model: Model, file: string, offset: number): Offer | undefined {
  const text = model.host.readOrEmpty(file).slice(Math.max(0, offset - LOOK_BACK), offset);
  const inString = typedAtEnd(text, /[\w$./:-]/);
  const head = text.slice(0, text.length - inString.length);
  const kind =
    /['"`]$/.test(head) &&
    BEFORE_STRING.find(([, pattern]) => pattern.test(head.slice(0, -1)))?.[0];
  if (kind)
    return {
      start: offset - inString.length,
      items: kind === 'token' ? tokens(model) : registeredAs(model, kind),
    };

  const typed = typedAtEnd(text, /[\w$]/);
  const before = text.slice(0, text.length - typed.length);
  if (model.scopeAt(file, anchorOf(model, file, offset).known)) return undefined;
  const items =
    asMember(model, file, before) ?? asParameter(model, file, offset - typed.length, before);
  return items && { start: offset - typed.length, items };
}
