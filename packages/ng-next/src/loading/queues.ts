import type { Entry, Module, Queues } from '../core/angular-api.js';
import type { Declaration } from '../core/model.js';
import { type Guard, guardOf } from './guards.js';

/** Has the declaration call the module, and takes what that queued out again. */
function capture(declaration: Declaration, module: Module): void {
  const queue = module[declaration.queue] as Entry[];
  const length = queue.length;
  const first = queue[0];
  declaration.register(module);
  declaration.module = module;
  // `module.constant` adds to the front.
  declaration.entries = queue.splice(queue[0] === first ? length : 0, queue.length - length);
}

/** How many of `others` were queued before the class ran. The first `passed` of them were. */
function countEarlier(declaration: Declaration, others: Entry[], passed: number): number {
  const { seenModule, module, follows, queue } = declaration;
  // If the module did not exist then, a registration comes first and a block last.
  if (seenModule !== module) return queue === '_invokeQueue' ? 0 : others.length;
  return follows ? others.indexOf(follows as Entry, passed && passed - 1) + 1 : 0;
}

/** A guard keeps ocLazyLoad from repeating what a running app has, or from dropping a block. */
function needsGuard({ queue, admit, entries }: Declaration, isLoaded: boolean): boolean {
  const isBlock = entries!.some((entry) => entry[1] === 'invoke');
  return queue !== '_runBlocks' && (isLoaded || !!admit || isBlock);
}

/** Puts each declaration where it would be had its class called the module. */
function fill(queue: Entry[], declarations: Declaration[], added?: Entry[]): void {
  const others = queue.splice(0);
  let passed = 0;
  let guard: Guard | undefined;
  function passOthers(count: number): void {
    // Constants stay at the front.
    while (passed < count || (others[passed] && others[passed][1] === 'constant'))
      queue.push(others[passed++]);
  }

  declarations.forEach((declaration) => {
    const leads = declaration.leads;
    let entries = declaration.entries!;
    passOthers(leads ? 0 : countEarlier(declaration, others, passed));
    if (needsGuard(declaration, !!added)) {
      // Neighbours share a guard.
      if (!leads && guard && guard.entry === queue[queue.length - 1])
        return guard.declarations.push(declaration);
      entries = [(guard = guardOf(declaration)).entry];
    }
    entries.forEach((entry) => {
      if (leads) queue.splice(leads(queue), 0, entry);
      else queue.push(entry);
      if (added) added[leads ? 'unshift' : 'push'](entry);
    });
    if (leads) guard = undefined;
  });
  passOthers(others.length);
}

const QUEUES = ['_invokeQueue', '_configBlocks', '_runBlocks'] as const;

/** Registers declarations with their module. If a running app has it, `added` gets what is new. */
export function place(module: Module, all: Declaration[], added?: Queues): void {
  all.forEach((declaration) => capture(declaration, module));
  QUEUES.forEach((name) => {
    const declarations = all.filter((declaration) => declaration.queue === name);
    if (declarations.length)
      fill(module[name] as Entry[], declarations, added && (added[name] as Entry[]));
  });
}
