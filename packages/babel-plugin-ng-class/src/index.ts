import type { BabelFile, PluginObj } from '@babel/core';
import { declare } from '@babel/helper-plugin-utils';
import { analyze, createSetupFinder, isDeclarationFile, type PluginOptions } from 'ng-next-core';
import { applyPlan } from './apply/apply.js';
import type { ScopeCache } from './apply/scope-reuse.js';
import { type CacheApi, dependOnConfigs, keyedByConfigs, noteConfig } from './config-cache.js';
import { type Host, hostOf, linkageFor } from './host.js';
import { Reporter } from './report.js';
import { parityFor } from './typescript/parity.js';
import { parseNamespaces } from './typescript/parse.js';

const plugin: (api: object, options: PluginOptions, dirname: string) => object = declare(
  (api, options: PluginOptions, dirname: string): PluginObj => {
    api.assertVersion('^7.22.0 || ^8.0.0');
    const setupOf = createSetupFinder(options);
    dependOnConfigs(api as unknown as CacheApi, dirname);
    const host = api.caller(hostOf) as Host;
    const caches = (api.traverse as { cache?: { scope?: ScopeCache } }).cache;
    const unfinished = new WeakMap<BabelFile, () => void>();
    return {
      name: 'ng-class',
      ...(api.version.startsWith('7.') ? {} : { parserOverride: parseNamespaces }),
      // Before any visitor of any plugin, while types, classes and names are still as written.
      pre(file: BabelFile): void {
        const filename = file.opts.filename ?? undefined;
        if (isDeclarationFile(filename)) return;
        const { settings, root, config } = setupOf(filename, file.opts.root ?? process.cwd());
        if (config) noteConfig(config.file);
        const source = {
          program: file.ast.program,
          code: file.code ?? '',
          filename,
          root,
          visitorKeys: api.types.VISITOR_KEYS,
        };
        const analysis = analyze(source, settings);
        const linkage = linkageFor(host, file);
        const parity = parityFor(file, api, linkage !== 'global');
        const reporter = new Reporter(file, analysis);
        reporter.report(analysis.diagnostics.filter(({ code }) => !parity?.settles(code)));
        applyPlan(analysis.planEdits(linkage), file.path, caches?.scope);
        if (!parity) return;
        reporter.report(parity.prepare());
        unfinished.set(file, () => reporter.report(parity.finish()));
      },
      visitor: { Program: (_, { file }) => unfinished.get(file)?.() },
    };
  },
);

export = keyedByConfigs(plugin);
