// Imports point one way, those of types included. `npm run lint` checks it.

/** The packages that each one may import. */
const PACKAGES = {
  'ng-next': [],
  'ng-next-core': [],
  'babel-plugin-ng-class': ['ng-next-core'],
  'babel-preset-ng-next': ['ng-next-core', 'babel-plugin-ng-class'],
  'ng-next-transform': ['ng-next-core'],
  'ng-next-project': ['ng-next-core'],
  'ng-next-language-server': ['ng-next-project'],
  'ng-next-cli': [
    'ng-next-core',
    'ng-next-transform',
    'ng-next-project',
    'ng-next-language-server',
  ],
};

/**
 * The layers of a folder, lowest first. Each may import only those before it. What is not listed,
 * such as an entry point, stands above them all. The rule against cycles of folders cannot see one
 * that passes through subfolders, so a folder whose folders have their own needs an entry here.
 */
export const LAYERS = {
  'babel-plugin-ng-class/src': 'apply typescript',
  'ng-next-cli/src': 'disk report watch rewrite compile init strip convert commands',
  'ng-next-project/src':
    'support host messages workspace libraries summary model templates rules silences project ide refactors',
  'ng-next-project/src/ide': 'drift labels doc-comments navigation hover rename completion',
  'ng-next-project/src/refactors': 'strip convert',
  'ng-next-core/src':
    'support syntax diagnostics options source model injectables registrations tokens decorators classes slips plan templates bundling',
};

const anyOf = (names) => `(${names.join('|')})`;
const rule = (name, comment, rest) => ({ name, comment, severity: 'error', ...rest });

const packageRules = Object.entries(PACKAGES).flatMap(([name, allowed]) => {
  const from = { path: `^packages/${name}/` };
  return [
    rule('package-order', 'See PACKAGES in .dependency-cruiser.js.', {
      from,
      to: { path: '^packages/', pathNot: `^packages/${anyOf([name, ...allowed])}/` },
    }),
    rule('package-entry', 'Import another package by its name and one of its entry points.', {
      from,
      to: { path: '^packages/[^/]+/src/', pathNot: from.path },
    }),
  ];
});

const layerRules = Object.entries(LAYERS).flatMap(([folder, names]) => {
  const layers = names.split(' ');
  const within = (some) => `^packages/${folder}/${anyOf(some)}[/.]`;
  return layers.map((layer, index) =>
    rule('layer-order', 'See LAYERS in .dependency-cruiser.js.', {
      from: { path: within([layer]) },
      to: { path: `^packages/${folder}/`, pathNot: within(layers.slice(0, index + 1)) },
    }),
  );
});

export default {
  forbidden: [
    ...packageRules,
    ...layerRules,
    rule('file-cycle', 'Move what the files share into a third.', {
      from: {},
      to: { circular: true },
    }),
    rule('folder-cycle', 'Move what the folders share below both.', {
      scope: 'folder',
      from: {},
      to: { circular: true },
    }),
    rule('unresolved', 'No other rule can see this import. Build first.', {
      from: {},
      to: { couldNotResolve: true },
    }),
    rule('disk-outside-host', 'Ask the Host, so that unsaved text and changes count.', {
      from: { path: '^packages/ng-next-(project|language-server)/', pathNot: '/src/host/' },
      to: { path: '^(node:)?(fs|module|child_process)(/|$)|/(tinyglobby|enhanced-resolve)/' },
    }),
    rule('no-babel-core', 'These packages have to work where Babel is not installed.', {
      from: { path: '^packages/ng-next-(core|transform)/' },
      to: { path: '@babel/(core|traverse)/|@types/babel__(core|traverse)/' },
    }),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules|^packages/[^/]+/lib/' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
