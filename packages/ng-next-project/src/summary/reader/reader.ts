import type * as t from '@babel/types';
import type { Analysis } from 'ng-next-core';
import type { Site } from 'ng-next-core/syntax';
import type { Span } from '../../support/span.js';
import type { Summary } from '../summary.js';
import type { Value } from '../value.js';

/** What the parts of the reader of values need of it, since it needs them in turn. */
export interface Reader {
  readonly facts: Analysis['facts'];
  readonly source: Analysis['facts']['source'];
  readonly summary: Pick<Summary, 'file' | 'text' | 'compilation'>;
  of(site: Site | undefined): Value;
  placeOf(site: { node: t.Node }, quotes?: number): Span;
  mentions(name: string): Iterable<Site>;
}
