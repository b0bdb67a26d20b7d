// Plugins for esbuild that shorten the start of a bundle.
import { createRequire } from 'node:module';
import { folderOf } from './packages.js';

const require = createRequire(import.meta.url);

/** esbuild would copy the thousand exports of @babel/types for each file that imports it. */
export const babelTypesByName = {
  name: 'babel-types-by-name',
  setup(build) {
    build.onResolve({ filter: /^@babel\/types$/ }, ({ kind }) =>
      kind === 'import-statement' ? { path: 'types', namespace: 'by-name' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'by-name' }, () => {
      const rows = Object.keys(require('@babel/types')).map(
        (name) =>
          `const _${name} = /* @__PURE__ */ get('${name}'); export { _${name} as ${name} };`,
      );
      const head = "const types = require('@babel/types'), get = (name) => types[name];";
      return { contents: [head, ...rows].join('\n'), resolveDir: folderOf('ng-next-core') };
    });
  },
};

/** Each takes as long to load as a small file takes to check, and most runs call neither. */
export const slowBuiltinsOnFirstUse = {
  name: 'slow-builtins-on-first-use',
  setup(build) {
    build.onResolve({ filter: /^node:(crypto|child_process)$/ }, ({ path, namespace }) =>
      namespace === 'on-first-use' ? { path, external: true } : { path, namespace: 'on-first-use' },
    );
    build.onLoad({ filter: /./, namespace: 'on-first-use' }, ({ path }) => ({
      contents: `for (const name of ${JSON.stringify(Object.keys(require(path)))})
        Object.defineProperty(exports, name, { enumerable: true, get: () => require('${path}')[name] });`,
    }));
  },
};
