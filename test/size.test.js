import { expect } from 'chai';
import { SAMPLES } from '../bench/samples.js';
import { compile, gzippedSize, runtimeFor } from '../bench/size.js';
import { withImports } from './support/behaves.js';

/** For each feature, its least use and a word that only its code in the runtime has. */
const FEATURES = {
  '@State': ['@State class A {}', '$stateProvider'],
  '@Route': [`@Route('/') class A {}`, '$routeProvider'],
  '@Resource': ['@Resource class A {}', 'ngResource'],
  '@Schedule': ['class A { @Schedule(1) a() {} }', '$interval'],
  '@Debounce': ['class A { @Debounce(1) a() {} }', '$timeout'],
  '@Filter': ['@Filter class A { transform() {} }', 'unsupported-input'],
  '@NgModule': ['@NgModule class A {}', 'two-modules'],
  '@Component': [`@Component({ template: '' }) class A {}`, 'ng-transclude'],
  '@Property': ['class A { @Property a; }', 'property-twice'],
  '@Decorator': [`@Decorator('a') class A { $decorate() {} }`, '$decorate'],
};

describe('the runtime in a bundle', () => {
  // Just above today's sizes, which docs/performance.md gives.
  for (const [sample, limit] of [
    ['the same, by convention and type', 4400],
    ['every feature', 16_000],
  ]) {
    it(`does not grow past ${limit} bytes gzipped for "${sample}"`, async () => {
      expect(gzippedSize(await runtimeFor(SAMPLES[sample]))).to.be.within(1, limit - 1);
    });
  }

  it('is measured with every decorator', async () => {
    const decorators = Object.keys(await import('ng-next')).filter((name) =>
      /^(?!NgZone)[A-Z]/.test(name),
    );
    expect(SAMPLES['every feature'].match(/(?<=@)\w+/g)).to.include.members(decorators);
    expect(compile(SAMPLES['every feature'])).not.to.match(/@\w/);
  });

  for (const [feature, [source, word]] of Object.entries(FEATURES)) {
    it(`has ${feature} without the features beside it`, async () => {
      const code = await runtimeFor(withImports(source));
      const words = Object.values(FEATURES).map(([, other]) => other);
      expect(words.filter((other) => code.includes(other))).to.eql([word]);
    });
  }
});
