/**
 * For each change: code that relies on the old ways, and its twin. `old|new` between ⟨ and ⟩ is
 * where they differ. Code runs in a run block, and what it returns is compared. `faulty` is a
 * pattern for an error, or else what is seen.
 */
export const IN_CODE = [
  [
    '1.2',
    'return typeof $q.when().⟨always|finally⟩(angular.noop)',
    /always is not a function/,
    'object',
  ],
  [
    '1.2',
    'return typeof $resource("/").get().⟨$then|$promise.then⟩(angular.noop)',
    /\$then is not/,
    'object',
  ],
  ['1.3', '⟨$parseProvider.unwrapPromises(true)|⟩; return 1', /unwrapPromises is not/, 1],
  ['1.3', 'return $httpProvider.⟨responseInterceptors|interceptors⟩.length', /undefined/, 0],
  ['1.3', 'model().⟨$cancelUpdate|$rollbackViewValue⟩(); return 1', /\$cancelUpdate is not/, 1],
  ['1.3', 'return $interpolate("{{a}}").⟨parts|expressions⟩.length', /undefined/, 1],
  [
    '1.4',
    'const div = angular.element(document.body); $animate.enabled(⟨false, div|div, false⟩); return $animate.enabled(div)',
    true,
    false,
  ],
  ['1.6', 'return typeof $http.get("/").⟨error|catch⟩(angular.noop)', /error is not/, 'object'],
  ['1.6', '⟨$httpProvider.useLegacyPromiseExtensions(false)|⟩; return 1', /useLegacy\w+ is not/, 1],
  ['1.6', 'return failureOf($http.jsonp("/a⟨?cb=JSON_CALLBACK|⟩"))', 'badjsonp', 'none'],
  [
    '1.6',
    'return failureOf($http.jsonp(⟨"//other.test/a"|$sce.trustAsResourceUrl("//other.test/a")⟩))',
    'insecurl',
    'none',
  ],
  ['1.6', 'return String(model().$options.⟨debounce|getOption("debounce")⟩)', 'undefined', '0'],
  [
    '1.6',
    'const input = model(); [1].forEach(⟨input.$setDirty|() => input.$setDirty()⟩); return input.$dirty',
    /undefined/,
    true,
  ],
  [
    '1.6',
    'const input = angular.element("<input>"); input.attr("disabled", ⟨""|false⟩); return input[0].disabled',
    true,
    false,
  ],
  ['1.7', 'return ⟨angular.lowercase("A")|"A".toLowerCase()⟩', /lowercase is not/, 'a'],
  ['1.7', '⟨$compileProvider.preAssignBindingsEnabled(true)|⟩; return 1', /preAssign\w+ is not/, 1],
  ['1.7', '⟨$controllerProvider.allowGlobals()|⟩; return 1', /allowGlobals is not/, 1],
  [
    '1.7',
    'const timer = $timeout(50)⟨.then(angular.noop)|⟩; return $timeout.cancel(timer)',
    /badprom/,
    true,
  ],
  [
    '1.7',
    'const timer = ⟨$timeout|$interval⟩(angular.noop, 50); return $interval.cancel(timer)',
    /badprom/,
    true,
  ],
  ['1.8', 'return angular.element("⟨<p/>|<p></p>⟩<b></b>").length', 1, 2],
  [
    '1.8',
    'return angular.element("<div>").append("⟨<p/>|<p></p>⟩<b></b>").children().length',
    1,
    2,
  ],
].map(([since, code, faulty, mended]) => ({ since, code, faulty, mended }));

export const IN_JQUERY = [
  ['1.9', 'return $("p").⟨live|on⟩("click", angular.noop).length', /live is not/, 0],
  ['1.9', 'return ⟨$.browser.msie|false⟩', /undefined/, false],
  ['1.9', 'return typeof ⟨jQuery.sub()|jQuery⟩', /sub is not/, 'function'],
  ['3.0', 'return $("html").find("body").⟨size()|length⟩', /size is not/, 1],
  ['3.0', 'return $("html").find("body").⟨andSelf|addBack⟩().length', /andSelf is not/, 2],
  ['3.0', 'return $(window).⟨load(|on("load", ⟩() => {}).length', /indexOf is not/, 1],
  [
    '3.0',
    'return typeof $.ajax({ beforeSend: () => true, xhr: () => ({}) }).⟨success|done⟩(() => {})',
    /success is not/,
    'object',
  ],
  ['3.0', '$.event.⟨props.push|addProp⟩("dataTransfer"); return 1', /undefined/, 1],
  ['3.0', 'return String(⟨$("p").selector|"p"⟩)', 'undefined', 'p'],
  ['3.5', 'return $("⟨<p/>|<p></p>⟩<b></b>").length', 1, 2],
  ['3.5', 'return $("<div>").html("⟨<p/>|<p></p>⟩<b></b>").children().length', 1, 2],
].map(([since, code, faulty, mended]) => ({ since, code, faulty, mended }));

export const twinsOf = (text) => [1, 2].map((side) => text.replace(/⟨(.*?)\|(.*?)⟩/g, `$${side}`));
