import type { ConfigAPI } from '@babel/core';
import decorators from '@babel/plugin-proposal-decorators';
import typescript from '@babel/preset-typescript';
import ngClass from 'babel-plugin-ng-class';
import { expect, isRecord, oneOf, OPTION_CHECKS, type PluginOptions, shape } from 'ng-next-core';
import { legacyFieldInitialisers } from './legacy-fields.js';

interface PresetOptions extends PluginOptions {
  decorators?: 'legacy' | '2023-11';
  typescript?: object | false;
}

const checkOptions = shape({
  ...OPTION_CHECKS,
  decorators: oneOf('legacy', '2023-11'),
  typescript: expect(
    'options for @babel/preset-typescript, or false.',
    (value) => value === false || isRecord(value),
  ),
});

function preset(api: object, options: PresetOptions): object {
  (api as ConfigAPI).assertVersion('^7.24.0 || ^8.0.0');
  checkOptions(options, '');
  const {
    decorators: version = 'legacy',
    typescript: typescriptOptions = {},
    ...pluginOptions
  } = options;
  return {
    plugins: [
      [ngClass, pluginOptions],
      [decorators, { version }],
      ...(version === 'legacy' ? [legacyFieldInitialisers] : []),
    ],
    // Babel 8 would otherwise keep imports that only types use, which Babel 7 drops.
    presets: typescriptOptions
      ? [[typescript, { onlyRemoveTypeImports: false, ...typescriptOptions }]]
      : [],
  };
}

// Jest sees the preset in place of the plugin, so it takes the plugin's part in the key of a cache.
export = Object.defineProperty(
  preset,
  'toJSON',
  Object.getOwnPropertyDescriptor(ngClass, 'toJSON')!,
);
