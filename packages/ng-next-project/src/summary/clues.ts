import {
  calleeName,
  dottedPath,
  isCall,
  isFunction,
  isMember,
  nameOf,
  type Scopes,
  type Site,
} from 'ng-next-core/syntax';
import type { Clue, Ref } from './model.js';

/** What a clue needs of the reader of refs. */
interface Reader {
  scopes: Scopes;
  file: string;
  of(site: Site | undefined): Ref;
  mentions(name: string): Iterable<Site>;
}

const LOOPS = /^(forEach|each|map|forOwn|forIn)$/;
const READS_ONLY = /^(keys|entries|values|forEach|each|map|forOwn|forIn)$/;

/** The names of the namespaces around the site, with dots, from the innermost outwards. */
export function namespacesAround(site: Site): string[] {
  const names: string[] = [];
  for (let outer: Site | undefined = site; outer; outer = outer.parent) {
    const id = outer.is('TSModuleDeclaration') ? outer.get('id') : undefined;
    if (id?.is('Identifier')) names.unshift(id.node.name);
  }
  return names.map((_, index) => names.slice(0, names.length - index).join('.'));
}

/** What is known of a parameter or a loop's variable. */
export function clueOfVariable(variable: Site, reader: Reader): Clue | undefined {
  const declared = reader.scopes.bindingOf(variable)?.site;
  if (!declared) return undefined;
  const isPair = declared.parent!.is('ArrayPattern');
  if (isPair && declared.parent!.list('elements')[0].node !== declared.node) return undefined;
  let holder = isPair ? declared.parent! : declared;
  if (holder.key === 'id' || holder.key === 'left') holder = holder.parent!;

  const loop = holder.parent!.key === 'left' ? holder.parent!.parent! : undefined;
  if (loop) return elementOf(loop.get('right')!, loop.is('ForInStatement'), isPair, reader);
  const fn = holder.parent!;
  if (holder.key !== 'params' || !isFunction(fn)) return undefined;
  const index = fn.list('params').findIndex(({ node }) => node === holder.node);
  const call = fn.key === 'arguments' && isCall(fn.parent!) ? fn.parent! : undefined;
  if (call) {
    if (!LOOPS.test(calleeName(call) ?? '') || index > 1) return undefined;
    const [first] = call.list('arguments');
    const receiver = call.get('callee')!.get('object');
    const isKeyFirst =
      receiver !== undefined && /^(\$|jQuery)$/.test(dottedPath(receiver.node) ?? '');
    const collection = first.node === fn.node ? receiver : first;
    return collection && elementOf(collection, (index === 0) === isKeyFirst, isPair, reader);
  }
  const callee = nameOf(fn)?.replace(/.*\./, '');
  const isDefault = fn.parent!.is('ExportDefaultDeclaration');
  if (!callee || isPair || isDefault || callee === 'constructor' || callee === 'exports')
    return undefined;
  const isMethod = !fn.is('FunctionDeclaration') && !fn.parent!.is('VariableDeclarator');
  return { is: 'argument', callee, index, isMethod, file: reader.file };
}

function elementOf(
  collection: Site,
  isKey: boolean,
  isPair: boolean,
  reader: Reader,
): Clue | undefined {
  const helper = isCall(collection) ? calleeName(collection) : undefined;
  const takesKeys = helper === (isPair ? 'entries' : 'keys');
  if ((isPair && !takesKeys) || (isKey && takesKeys)) return undefined;
  const source = takesKeys ? collection.list('arguments')[0] : collection;
  if (!source || isChanged(source, reader)) return undefined;
  return { is: isKey || takesKeys ? 'key' : 'item', of: reader.of(source) };
}

/** Something may add to the object after it is written out. */
function isChanged(object: Site, reader: Reader): boolean {
  if (!object.is('Identifier')) return false;
  return [...reader.mentions(object.node.name)].some(({ key, parent }) =>
    key === 'arguments'
      ? !READS_ONLY.test(calleeName(parent!) ?? '')
      : key === 'object' && isMember(parent!) && parent!.key === 'left',
  );
}
