import * as babel from '@babel/core';
import ngAnnotate from 'ng-annotate-patched';

function compiler(options) {
  return ({ code, filename }) =>
    babel.transformSync(code, { configFile: false, babelrc: false, filename, ...options }).code;
}

function typeScriptCompilers() {
  // Without the preset, the decorators are compiled the usual way.
  const plugins = [['@babel/plugin-proposal-decorators', { version: 'legacy' }]];
  const presets = ['@babel/preset-typescript'];
  return {
    'Babel alone': compiler({ plugins, presets }),
    'angularjs-annotate': compiler({ plugins: [...plugins, 'angularjs-annotate'], presets }),
    'ng-class': compiler({ presets: [['ng-next', { module: 'app' }]] }),
  };
}

function javaScriptCompilers() {
  const withPlugins = (...plugins) => compiler({ plugins, parserOpts: { plugins: ['jsx'] } });
  const alone = withPlugins();
  return {
    'Babel alone': alone,
    'ng-class': withPlugins('ng-class'),
    'angularjs-annotate': withPlugins('angularjs-annotate'),
    'ng-annotate-patched': (file) => ngAnnotate(alone(file), { add: true }).src,
  };
}

export function compilersFor({ typescript }) {
  return typescript ? typeScriptCompilers() : javaScriptCompilers();
}
