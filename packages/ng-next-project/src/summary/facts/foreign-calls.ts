import { outsideOf, type Site } from 'ng-next-core/syntax';
import type { ValueReader } from '../reader/value-reader.js';
import type { Draft } from '../summary.js';
import { memberOf, UNKNOWN, type Value } from '../value.js';

// The calls with which ng-metadata registers classes outside an @NgModule.

function callsOf(name: string, reader: ValueReader): Site[] {
  return reader
    .callsNamed(name)
    .filter((call) =>
      outsideOf(call.get('callee')!, reader.source.scopes)?.source.startsWith('ng-metadata'),
    );
}

export function addForeignCalls(draft: Draft, reader: ValueReader): void {
  const list = (call: Site, module: Value | undefined): void => {
    draft.modules.push({
      name: module ?? UNKNOWN,
      members: call.list('arguments').map((argument) => reader.of(argument)),
      library: 'ng-metadata',
      place: reader.placeOf(call),
      certain: false,
    });
  };
  for (const call of [...callsOf('bundle', reader), ...callsOf('bootstrap', reader)])
    list(call, undefined);

  // `app.service(...provide(Users))` and `app.service(...provide("users", { useClass: Users }))`
  for (const call of callsOf('provide', reader)) {
    const [token, recipe] = call.list('arguments');
    const { line, column } = reader.placeOf(call.parent!);
    const spread = draft.registrations.find(
      ({ place }) => place.line === line && place.column === column,
    );
    if (!spread || !recipe) {
      draft.registrations = draft.registrations.filter((entry) => entry !== spread);
      list(call, spread?.module);
      continue;
    }
    spread.name = reader.of(token);
    spread.target = memberOf(reader.of(recipe), 'useClass');
    for (const use of draft.uses) if (use.registration === spread) use.target = spread.target;
  }
}
