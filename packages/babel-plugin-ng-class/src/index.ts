import type { BabelFile, PluginObj } from '@babel/core';
import { declare } from '@babel/helper-plugin-utils';
import {
  analyze,
  bundlingOf,
  createSetupFinder,
  isDeclarationFile,
  mayShow,
  needsAnalysis,
  type PluginOptions,
  type Setup,
  type SourceFile,
} from 'ng-next-core';
import { applyPlan } from './apply/apply.js';
import type { ScopeCache } from './apply/scope-reuse.js';
import { type CacheApi, dependOnConfigs, keyedByConfigs, noteConfig } from './config-cache.js';
import { FreshTrees } from './fresh-trees.js';
import { type Host, hostOf, linkageFor } from './host.js';
import { dependOnInstall } from './install-cache.js';
import { explainingFailure, Reporter } from './report.js';
import { withTemplates } from './templates.js';
import { parityFor } from './typescript/parity.js';
import { parseNamespaces } from './typescript/parse.js';

const plugin: (api: object, options: PluginOptions, dirname: string) => object = declare(
  (api, options: PluginOptions, dirname: string): PluginObj => {
    api.assertVersion('^7.22.0 || ^8.0.0');
    const setupOf = createSetupFinder(options);
    dependOnConfigs(api as unknown as CacheApi, dirname);
    const host = api.caller(hostOf) as Host;
    const isBabel7 = api.version.startsWith('7.');
    if (host === 'bundler') dependOnInstall(api as unknown as CacheApi);
    const caches = (api.traverse as { cache?: { scope?: ScopeCache } }).cache;
    const freshTrees = new FreshTrees();
    const unfinished = new WeakMap<BabelFile, () => void>();

    function compile(file: BabelFile, source: SourceFile, setup: Setup): void {
      const { settings } = setup;
      const isNeeded = mayShow(source, (code) => needsAnalysis(code, settings));
      const analysis = isNeeded ? analyze(source, settings) : undefined;
      const linkage = linkageFor(host, file);
      const parity = parityFor(file, source, api, linkage !== 'global');
      const reporter = new Reporter(file, analysis);
      reporter.report(analysis?.diagnostics.filter(({ code }) => !parity?.settles(code)) ?? []);
      if (analysis) {
        const { plan, diagnostics } = withTemplates(file, analysis, linkage, bundlingOf(setup));
        reporter.report(diagnostics);
        applyPlan(plan, file.path, caches?.scope);
      }
      if (!parity) return;
      reporter.report(parity.prepare());
      unfinished.set(file, () => reporter.report(parity.finish()));
    }

    return {
      name: 'ng-class',
      parserOverride(...[code, parserOptions, parse]: Parameters<typeof parseNamespaces>) {
        freshTrees.noteParse(parserOptions);
        return isBabel7 ? undefined : parseNamespaces(code, parserOptions, parse);
      },
      // Before any visitor of any plugin, while types, classes and names are still as written.
      pre(file: BabelFile): void {
        const filename = file.opts.filename ?? undefined;
        if (isDeclarationFile(filename)) return;
        const setup = setupOf(filename, file.opts.root ?? process.cwd());
        if (setup.config) noteConfig(setup.config.file);
        const source: SourceFile = {
          program: file.ast.program,
          code: file.code ?? '',
          mayBeChanged: !freshTrees.has(file),
          filename,
          root: setup.root,
          visitorKeys: api.types.VISITOR_KEYS,
        };
        explainingFailure(() => compile(file, source, setup));
      },
      visitor: { Program: (_, { file }) => explainingFailure(() => unfinished.get(file)?.()) },
    } as PluginObj;
  },
);

export = keyedByConfigs(plugin);
