import { addTo, type Analysis } from 'ng-next-core';
import { lastName, nameOf, type Site } from 'ng-next-core/syntax';
import { addedTo } from './mentions.js';

/** Finds what a file adds to its arrays after it has written them out. */
export class Pushes {
  private listsByName?: Map<string | undefined, Site[]>;

  constructor(private readonly source: Analysis['facts']['source']) {}

  to(array: Site): Site[] {
    const name = nameOf(array)?.replace(/.*\./, '');
    return ((name && this.index().get(name)) || [])
      .filter((list) => this.source.values.of(list).some(({ node }) => node === array.node))
      .flatMap((list) => addedTo(list) ?? []);
  }

  private index(): Map<string | undefined, Site[]> {
    if (this.listsByName) return this.listsByName;
    this.listsByName = new Map();
    for (const name of ['push', 'unshift', 'apply']) {
      for (const call of this.source.candidates.callsByName.get(name) ?? []) {
        const receiver = call.get('callee')!.get('object');
        const list = name === 'apply' ? receiver?.get('object') : receiver;
        if (list) addTo(this.listsByName, lastName(list), list);
      }
    }
    return this.listsByName;
  }
}
