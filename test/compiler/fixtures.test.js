import path from 'node:path';
import * as babel from '@babel/core';
import plugin from 'babel-plugin-ng-class';
import { pluginTester } from 'babel-plugin-tester/pure';
import { ROOT } from '../support/compile.js';

pluginTester({
  babel,
  plugin,
  title: 'fixtures',
  fixtures: path.join(ROOT, 'fixtures/output'),
  babelOptions: { parserOpts: { plugins: ['typescript', 'decorators-legacy'] } },
});
