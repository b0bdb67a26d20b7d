import { minified, PRESET_ENV, transform } from './compile.js';
import { Page } from './page.js';

/** A page that only lowers its `.js` files, so our compiler never sees them. */
export class PlainPage extends Page {
  compile(filename) {
    if (!filename.endsWith('.js')) return super.compile(filename);
    const { code } = transform(this.files[filename], {
      filename,
      targets: this.kind === 'es5' ? 'ie 11' : 'chrome 120',
      presets: [PRESET_ENV],
    });
    const script = `define(function (require, module, exports) {\n${code}\n});`;
    return this.kind === 'es5' ? minified(script) : script;
  }
}
