import type { Span } from '../../support/span.js';
import type { Evaluator } from '../../model/evaluator.js';
import { type Callable, type Shape, type Value } from '../../summary/value.js';

const SHORT_KEYS: Record<string, string | undefined> = {
  view: 'template',
  as: 'controllerAs',
  bind: 'bindings',
};

/** The options of a component, directive or route, merged from wherever they are written. */
export class Options {
  /** Some of them are out of sight. */
  isOpen = false;
  /** Of the literals with a template that went into them. */
  readonly places: Span[] = [];
  private readonly values = new Map<string, Value>();
  private readonly sites = new Map<string, Span>();
  readonly shapes = new Set<Shape>();

  constructor(private readonly evaluator: Evaluator) {}

  static of(value: Value | undefined, evaluator: Evaluator): Options {
    return new Options(evaluator).add(value);
  }

  keys(): string[] {
    return [...this.values.keys()];
  }

  /** Nothing for `false`, `null` and `undefined`. */
  get(key: string): Value | undefined {
    const value = this.values.get(key);
    return this.evaluator.all(value).length > 0 ? value : undefined;
  }

  /** Where the key is written. */
  siteOf(key: string): Span | undefined {
    return this.sites.get(key);
  }

  text(key: string): string | undefined {
    return this.evaluator.text(this.get(key));
  }

  isTrue(key: string): boolean {
    return this.evaluator.all(this.get(key)).some(({ kind }) => kind === 'flag');
  }

  /** An option that is an object itself. */
  inner(key: string): Options {
    return Options.of(this.get(key), this.evaluator);
  }

  add(source: Value | undefined): this {
    for (const value of this.evaluator.all(source)) {
      if (value.kind === 'shape') this.addShape(value.shape);
      else if (value.kind === 'callable') this.addShape(value.callable.instance);
      else if (value.kind !== 'flag') this.isOpen = true;
    }
    return this;
  }

  /** As ng-next merges them: statics and decorators, from the base class down. */
  addClass(callable: Callable, given?: Value): this {
    if (this.shapes.has(callable.statics)) return this;
    this.shapes.add(callable.statics);
    for (const parent of callable.instance.bases?.slice(0, callable.isDerived ? 1 : 0) ?? []) {
      const value = this.evaluator.resolve(parent);
      if (value.kind === 'callable') this.addClass(value.callable);
      else this.isOpen = true;
    }
    const shapes = [callable.statics, callable.decorated].map(
      (shape): Value | undefined => shape && { kind: 'shape', shape },
    );
    for (const layer of [shapes[0], given, shapes[1]])
      this.addLayer(Options.of(layer, this.evaluator));
    return this;
  }

  private addLayer(layer: Options): void {
    this.isOpen ||= layer.isOpen;
    this.places.push(...layer.places);
    for (const given of layer.keys()) {
      const value = layer.values.get(given)!;
      const key = given === 'viewOrUrl' ? this.viewKey(value) : (SHORT_KEYS[given] ?? given);
      // A template replaces an inherited URL, and the other way round.
      if (key === 'template' || key === 'templateUrl')
        this.values.delete(key === 'template' ? 'templateUrl' : 'template');
      const old = key === 'bindings' && this.values.get(key);
      const shape = old && { members: new Map(), bases: [old, value] };
      this.values.set(key, shape ? { kind: 'shape', shape } : value);
    }
  }

  private viewKey(value: Value): string {
    return this.evaluator.text(value)?.includes('<') === false ? 'templateUrl' : 'template';
  }

  private addShape(shape: Shape): void {
    if (this.shapes.has(shape)) return;
    this.shapes.add(shape);
    this.isOpen ||= shape.isDynamic === true;
    if (shape.place) this.places.push(shape.place);
    for (const base of shape.bases ?? []) this.add(base);
    for (const [key, value] of shape.members) this.values.set(key, value);
    for (const [key, [site]] of shape.sites ?? []) this.sites.set(key, site);
  }
}
