import { wildcard } from '../support/wildcard.js';

/**
 * What widely used libraries can provide, so that one which is not installed does not excuse every
 * token. Each row has the names of a library's modules and packages, and then its services.
 */
const SERVICES = `
  ui.router ui.router.* @uirouter/angularjs @uirouter/react-hybrid angular-ui-router = $state* $uiRouter* $url* $transitions $view $uiView* $resolve $templateFactory $trace
  ct.ui.router.extras* = $futureState $stickyState $previousState $deepStateRedirect $transition* uirextras_*
  ui.bootstrap ui.bootstrap.tpls ui.bootstrap.modal ui.bootstrap.tooltip ui.bootstrap.popover angular-ui-bootstrap = $uib* uib* Uib* $modal* $dialog $position $tooltip $transition $date* $accordion* $*Warning dateParser typeaheadParser dropdownService accordionConfig buttonConfig datepicker* dropdownConfig pagerConfig paginationConfig progressConfig ratingConfig timepickerConfig
  ui.bootstrap.showErrors = showErrorsConfig
  ngMaterial angular-material = $md* $MD_* Md* $aria
  mgcrea.ngStrap = $affix $alert $aside $bs* $button $collapse $date* $dropdown $modal $navbar $parseOptions $popover $scrollspy $select $tab $timepicker $tooltip $typeahead debounce dimensions throttle
  ionic = $ionic* $state* $url* $view $sanitize
  ui.select ui-select = uiSelect* uis*
  ui.sortable = uiSortable*
  ui.tree angular-ui-tree = treeConfig UiTree*
  ui.grid ui.grid.* = uiGrid* grid* Grid* i18n* row* Row* ScrollEvent
  ui.ace ui.codemirror = uiAce* uiCodemirror*
  ui.mask = uiMask*
  pascalprecht.translate angular-translate = $translate* $translation* $STORAGE_KEY
  gettext angular-gettext = gettext*
  tmh.dynamicLocale = tmhDynamicLocale*
  angularMoment angular-moment = moment am* angularMomentConfig
  oc.lazyLoad oclazyload = $ocLazyLoad
  restangular = Restangular
  ngStorage ngstorage = $localStorage $sessionStorage
  LocalStorageModule angular-local-storage = localStorageService
  ngFileUpload ng-file-upload = Upload*
  angularFileUpload = File* $upload $fileUploader fileUploaderOptions Pipeline
  ngFileSaver angular-file-saver = FileSaver* Blob SaveAs
  toastr angular-toastr = toastr*
  toaster = toaster*
  ngDialog ng-dialog = ngDialog
  angular-loading-bar chieffancypants.loadingBar cfp.loadingBar* = cfpLoadingBar
  cfp.hotkeys = hotkeys
  angulartics angulartics.* angulartics-* = $analytics
  angular-jwt = authManager jwt* urlUtils
  angular-clipboard = clipboard
  angular-md5 = md5
  base64 = $base64
  angularUtils.directives.dirPagination = pagination*
  chart.js = ChartJs*
  smart-table = stConfig
  xeditable = editable*
  textAngular = ta* textAngular* $sanitize
  ngTagsInput = tagsInputConfig tiUtil
  rzModule rzSlider = Rz* rz*
  angularSpinner angular-spinner = usSpinner* SpinJSSpinner
  ngRedux ng-redux = $ngRedux
  formly formlyBootstrap = formly*
  infinite-scroll = THROTTLE_MILLISECONDS
  720kb.socialshare angular-socialshare = Socialshare socialshareConf
  angular-storage = store InternalStore cookieStorage localStorage sessionStorage
  angular.filter angular-filter = filterWatcher
  cgBusy angular-busy = cgBusy* _cgBusy*
  dndLists angular-drag-and-drop-lists = dnd*
  dragula angularjs-dragula dragularModule dragular = dragula*
  duScroll angular-scroll = duScroll* polyfill requestAnimation cancelAnimation spyAPI scrollContainerAPI
  flow @flowjs/ng-flow = flowFactory
  gridster angular-gridster = gridster* Gridster*
  hljs angular-highlightjs = hljs*
  hmTouchEvents angular-hammer = hmTouchEvents
  md.data.table angular-material-data-table = $md*
  mdColorPicker md-color-picker mdPickers = $md* mdColorPicker* mdp*
  moment-picker angular-moment-picker = momentPicker
  ncy-angular-breadcrumb angular-breadcrumb = $breadcrumb
  ng-showdown = $showdown
  ngMdIcons angular-material-icons = ngMdIconService
  ngWebSocket angular-websocket = $websocket* WebSocket*
  oitozero.ngSweetAlert angular-sweetalert = SweetAlert
  permission permission.ui permission.ng angular-permission = $permission Perm* Role*
  satellizer = $auth Satellizer*
  schemaForm angular-schema-form = schemaForm* sf* ObjectPath
  ui-notification angular-ui-notification = Notification
  utf8-base64 angular-utf8-base64 = base64
  vAccordion v-accordion = accordionConfig
  ngclipboard frapontillo.bootstrap-switch pasvaz.bindonce ui.validate angular-ui-validate =
  ui.slimscroll vs-repeat angular-vs-repeat luegg.directives angularjs-scroll-glue naif.base64 =
  templates templates-* *.templates *-templates *.tpls *.partials =`;

const LIBRARIES = SERVICES.trim()
  .split('\n')
  .map((row) => {
    const [modules, services] = row.split('=').map((names) => names.split(' ').filter(Boolean));
    return {
      isNamed: wildcard(modules),
      provides: wildcard([...services, '*Directive', '*Filter']),
    };
  });

export function isKnownLibrary(module: string): boolean {
  return LIBRARIES.some(({ isNamed }) => isNamed(module));
}

/** A module that is not in the table may provide anything. */
export function mayProvide(module: string, token: string): boolean {
  const library = LIBRARIES.find(({ isNamed }) => isNamed(module));
  return !library || library.provides(token) || library.provides(token.replace(/Provider$/, ''));
}
