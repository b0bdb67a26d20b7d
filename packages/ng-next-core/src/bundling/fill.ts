import { pathFrom } from '../support/paths.js';
import { packageAround } from '../templates/request.js';
import type { Template } from './collection.js';

/**
 * The function that runs in the browser, in ES5 and with no need of the runtime. It takes a list of
 * `[file, html, urls, aliases]`. Each cache catches up with the list when it is read, so that lazy
 * chunks reach running apps and nothing holds on to an injector.
 */
export const FILL_SOURCE = `function fill(added) {
  if (typeof window === 'undefined') return;
  var store = window.$$ngNextTemplates;
  if (!store) {
    store = window.$$ngNextTemplates = { urls: [], claims: Object.create(null) };
    if (!window.angular) {
      setTimeout(connect);
      document.addEventListener('DOMContentLoaded', connect);
    }
  }
  added.forEach(function (entry) {
    entry[2].concat(entry[3]).forEach(function (url, index) {
      var claims = store.claims[url] || (store.claims[url] = []);
      var own = claims.filter(function (claim) { return claim.file === entry[0]; })[0];
      if (!own) claims.push((own = { file: entry[0], versions: [] }));
      if (index < entry[2].length) own.aliases = entry[3];
      if (own.versions[0] !== entry[1]) own.versions.unshift(entry[1]);
      store.urls.push(url);
    });
  });
  connect();

  function bestFor(url) {
    var claims = store.claims[url] || [];
    var named = claims.filter(function (claim) { return claim.aliases; });
    return named.length ? named : claims;
  }

  function isFree(url, value) {
    return value === undefined || (store.claims[url] || []).some(function (claim) {
      return claim.versions.indexOf(value) >= 0;
    });
  }

  function serve(cache) {
    var get = cache.get;
    var done = 0;
    if (!get || cache.$$ngNext) return cache;
    cache.$$ngNext = true;
    function catchUp() {
      while (done < store.urls.length) {
        var url = store.urls[done++];
        if (isFree(url, get.call(cache, url))) cache.put(url, bestFor(url)[0].versions[0]);
      }
    }
    cache.get = function (url) {
      catchUp();
      var value = get.call(cache, url);
      if (value === undefined || !isFree(url, value)) return value;
      bestFor(url).forEach(function (claim, index, claims) {
        if (claim.versions[0] !== claims[0].versions[0])
          throw new Error('[ng-next:template-ambiguous] "' + url + '" may mean ' + claims[0].file + ' or ' + claim.file + '.');
        (claim.aliases || []).forEach(function (alias) {
          if (!isFree(alias, get.call(cache, alias))) value = get.call(cache, alias);
        });
      });
      return value;
    };
    catchUp();
    return cache;
  }

  function connect() {
    var angular = window.angular;
    if (!angular || !angular.module || angular.$$ngNextTemplates) return;
    angular.$$ngNextTemplates = true;
    angular.module('ng').config(['$provide', function ($provide) {
      $provide.decorator('$templateCache', ['$delegate', serve]);
    }]);
    [document].concat([].slice.call(document.querySelectorAll('*'))).forEach(function (node) {
      var injector = angular.element.data && angular.element.data(node, '$injector');
      if (injector) serve(injector.get('$templateCache'));
    });
  }
}`;

/** ASCII only, and safe inside a `<script>`, so that no page's encoding or parser can change it. */
export function quote(value: string | string[]): string {
  return JSON.stringify(value).replace(
    /[^ -~]|<(?=!--|\/?script)/gi,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Tells the files of two packages apart, without a path of this machine. */
function labelOf(file: string, root: string): string {
  const { name, folder = root } = packageAround(file) ?? {};
  return name ? `${name}/${pathFrom(folder, file)}` : pathFrom(root, file);
}

/** An item of the list that `fill` takes. `html` is code. */
export function entryOf({ file, urls, aliases }: Template, root: string, html: string): string {
  return `[${quote(labelOf(file, root))}, ${html}, ${quote([...urls])}, ${quote([...aliases])}]`;
}
