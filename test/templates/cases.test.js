import { expect } from 'chai';
import { codesOf, readCase } from '../support/faults.js';

const CODES = {
  'braces-under-custom-symbols': ['unknown-member'],
  'directive-writes-shared-scope': [],
  'inline-script-controller': [],
  'interpolated-options': [],
  'library-loop-hides-removed-component': ['unknown-element', 'unknown-filter'],
  'markup-needs-unloaded-file': ['name-never-loaded', 'name-never-loaded'],
  'message-format-leading-value': [],
  'same-url-in-two-apps': ['unknown-member'],
  'svg-namespace-template': [],
  'switch-beside-controller': [],
  // ngDialog is not installed, so its token is in doubt.
  'template-shared-with-ngdialog': ['cannot-tell'],
  'template-url-from-service': ['unknown-member'],
};

describe('templates: reported cases', () => {
  for (const [name, codes] of Object.entries(CODES)) {
    it(name.replaceAll('-', ' '), () => {
      const { files, flags } = readCase(`template-model/${name}`);
      expect(codesOf(files, flags)).to.deep.equal(codes);
    });
  }
});
