import type { Class, Dictionary } from '../core/angular-api.js';
import { fail } from '../core/fail.js';
import type { App, Declaration, Extra, Origin } from '../core/model.js';
import { recordOf } from '../core/records.js';
import { runEntries } from '../loading/guards.js';
import { handRegistrations } from './by-hand.js';

function givesWay(app: App, declaration: Declaration, role: string, key: string): boolean {
  const { target, module, isComponent, name } = declaration;
  const { found, componentControllers } = handRegistrations(app, module!);
  // An @NgModule that lists the class asks for it, whoever else uses it.
  if (!declaration.owner && (recordOf(target).isByHand || found.has(target))) return true;
  if (isComponent) return found.has(key) || componentControllers.has(target);
  // Directives of one name add up, so another module's may well be a different one.
  if (role === 'directive') return found.get(key) === module;
  // A config block of a required module may have registered the name.
  return found.has(key) || (role === 'service' && !app.byName!.has(key) && app.injector.has(name));
}

/** Two classes of one name do no harm until somebody asks for that name. */
function registerClash(app: App, name: string, role: string): void {
  const args = [
    name,
    function () {
      fail('name-taken', 'Two classes are registered as ' + name + '. Rename one.');
    },
  ];
  runEntries(app, [
    role === 'service'
      ? ['$provide', 'factory', args]
      : role === 'directive'
        ? ['$compileProvider', role, args]
        : ['$' + role + 'Provider', 'register', args],
  ]);
}

function extraFor(role: string): Extra {
  function admit(app: App, declaration: Declaration): boolean {
    const key = role + ' ' + declaration.name;
    const taken = (app.byName ||= new Set());
    if (givesWay(app, declaration, role, key)) (app.skipped ||= new Set()).add(declaration);
    else if (taken.has(key)) registerClash(app, declaration.name, role);
    else {
      taken.add(key);
      return true;
    }
    return false;
  }
  return (declaration) => {
    // Should another file hand it to a module, AngularJS has to know to call it with `new`.
    if (role !== 'controller' && !declaration.isComponent) declaration.target.$$ngIsClass = true;
    declaration.isByName = true;
    declaration.admit = admit;
  };
}

const extras: Dictionary<Extra> = {};

/** An extra for a class registered by its name alone: it gives way to a registration by hand. */
export function $$byName(role: string): Extra {
  return (extras[role] ||= extraFor(role));
}

/** For a conventional class that counts only if a parent in another file gives it a member. */
export function $$ifInherited(
  target: Class,
  keys: string[],
  isStatic: boolean,
  register: (target: Class, origin: Origin) => void,
  origin: Origin,
): void {
  if (keys.some((key) => key in (isStatic ? target : target.prototype))) register(target, origin);
}
