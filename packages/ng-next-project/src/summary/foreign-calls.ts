import { outsideOf, type Site } from 'ng-next-core/syntax';
import { callOf } from './mentions.js';
import type { FileFacts, Ref } from './model.js';
import { UNKNOWN } from './plain-refs.js';
import type { RefReader } from './refs.js';

// The calls with which ng-metadata registers classes outside an @NgModule.

function callsOf(name: string, refs: RefReader): Site[] {
  return [...refs.mentions(name, '(')]
    .flatMap((site) => callOf(site) ?? [])
    .filter((call) =>
      outsideOf(call.get('callee')!, refs.source.scopes)?.source.startsWith('ng-metadata'),
    );
}

export function addForeignCalls(facts: FileFacts, refs: RefReader): void {
  const list = (call: Site, module: Ref | undefined): void => {
    facts.modules.push({
      name: module ?? UNKNOWN,
      members: call.list('arguments').map((argument) => refs.of(argument)),
      library: 'ng-metadata',
      place: refs.placeOf(call),
      certain: false,
    });
  };
  for (const call of [...callsOf('bundle', refs), ...callsOf('bootstrap', refs)])
    list(call, undefined);

  // `app.service(...provide(Users))` and `app.service(...provide("users", { useClass: Users }))`
  for (const call of callsOf('provide', refs)) {
    const [token, recipe] = call.list('arguments');
    const { line, column } = refs.placeOf(call.parent!);
    const spread = facts.registrations.find(
      ({ place }) => place.line === line && place.column === column,
    );
    if (!spread || !recipe) {
      facts.registrations = facts.registrations.filter((entry) => entry !== spread);
      list(call, spread?.module);
      continue;
    }
    spread.name = refs.of(token);
    spread.target = { kind: 'member', of: refs.of(recipe), key: 'useClass' };
    for (const use of facts.uses) if (use.registration === spread) use.target = spread.target;
  }
}
