import { CONTROLLER_LOCALS } from 'ng-next-core';
import type { Injectable, Token, Use } from '../summary/model.js';
import type { Findings } from '../messages/findings.js';
import type { DependencyGraph } from '../model/graph.js';
import type { Linked } from '../model/linked.js';
import { ANY, type Locals } from '../model/locals.js';
import type { Provider } from '../model/providers.js';
import { checkTypeOf } from './parameter-types.js';
import type { Presence } from './presence.js';
import type { Sighting, UnknownTokens } from './unknown.js';

export interface Rules extends Linked {
  locals: Locals;
  presence: Presence;
  unknown: UnknownTokens;
  graph: DependencyGraph;
  findings: Findings;
}

/** Where a token is asked for. With no `use`, any kind of token may be right. */
export interface Setting {
  injectable: Injectable;
  use?: Use;
  locals: ReadonlySet<string>[];
  /** Its faults are a library's, and not reported. */
  isQuiet?: boolean;
}

export function isEarly(use: Use | undefined): boolean {
  return use?.role === 'config' || use?.role === 'provider';
}

/** Returns the token as the injector will look it up, unless a local or nothing provides it. */
export function checkToken(token: Token, setting: Setting, rules: Rules): string | undefined {
  const { linker, providers, loading, presence, modules } = rules;
  const { use, locals, injectable, isQuiet } = setting;
  const cls = linker.injectable(token.name);
  const written = cls ? providers.tokenOfClass(cls) : linker.text(token.name);
  if (!written || written.startsWith('$$arg') || locals.some((names) => names.has(written)))
    return undefined;

  const time = !use || use.role === 'invoke' ? 'either' : isEarly(use) ? 'config' : 'run';
  const mayRun = ({ registration }: Provider): boolean =>
    !registration || loading.mayRun(registration.place.file);
  const named = lookUp(written, time, rules);
  const types =
    token.type && time !== 'config' && !named?.some(mayRun)
      ? providers.servicesOfType(token.type)
      : [];
  const running = types.filter((entry) => providers.byToken.get(entry)!.some(mayRun));
  const typed = running.length > 0 ? running : types.slice(0, 1);
  const name = typed.length === 1 ? typed[0] : written;
  const found = typed.length === 1 ? providers.byToken.get(name) : named;
  if (isQuiet) return found && name;
  if (
    !found?.some(mayRun) &&
    (rules.isAllowed(written) || rules.isAllowed(written.replace(/Provider$/, '')))
  )
    return undefined;

  const module = modules.of(use?.registration);
  if (!found) {
    const sighting: Sighting = {
      token: name,
      place: token.place,
      time,
      injectable,
      module,
      locals,
      ...callerOf(setting, rules),
    };
    if (typed.length > 1)
      rules.findings.add('ambiguous-type', token.place, {
        type: token.type!,
        tokens: typed.join(', '),
      });
    else reportMissing(sighting, rules);
    return undefined;
  }
  const sources = found.map(({ registration }) => registration?.place);
  // A local of the same name may be meant.
  if (locals.some((names) => names.has(ANY)) && !found.some(mayRun)) return undefined;
  if (presence.needFile(name, token.place, sources) && module !== undefined)
    presence.needModule(name, token.place, module, found.filter(mayRun));
  if (name === written && time !== 'config') checkTypeOf(token, name, found, injectable, rules);
  return name;
}

function lookUp(
  name: string,
  time: Sighting['time'],
  { providers }: Rules,
): Provider[] | undefined {
  const late = time === 'config' ? undefined : providers.byToken.get(name);
  if (late || time === 'run') return late;
  return name === '$provide' || name === '$injector' ? [] : providers.atConfigTime(name);
}

function callerOf(
  { use, locals }: Setting,
  { linker }: Rules,
): Pick<Sighting, 'caller' | 'controller'> {
  if (!use) return { caller: 'unseen' };
  if (locals.some((names) => names.has(ANY))) return { caller: 'computed' };
  const { role, registration, options } = use;
  // The app's own code may keep such options, and call what is in them with any locals.
  if (options && !options.certain) return { caller: 'unseen' };
  if (role !== 'controller') return {};
  if (registration?.kind === 'controller')
    return { caller: 'named', controller: linker.text(registration.name) };
  return options?.kind === 'modal' ? { caller: 'named' } : {};
}

/** Says what is wrong with a token that does not exist at that time. */
function reportMissing(sighting: Sighting, rules: Rules): void {
  const { token, place, time, caller } = sighting;
  const { providers, findings, unknown } = rules;
  const service = token.replace(/Provider$/, '');
  const unlisted = providers.unlisted.get(token);
  if (time === 'config' && lookUp(token, 'run', rules))
    findings.add('service-in-config', place, { token });
  else if (time === 'run' && lookUp(token, 'config', rules))
    findings.add('provider-at-run-time', place, { token, service });
  else if (CONTROLLER_LOCALS.includes(token) && time !== 'either' && caller !== 'computed')
    findings.add('local-in-service', place, { token });
  else if (unlisted)
    findings.add('not-listed', place, {
      token: token.replace(/#\d+$/, ''),
      other: rules.loader.host.displayPlace(unlisted.place),
    });
  else unknown.add(sighting);
}
