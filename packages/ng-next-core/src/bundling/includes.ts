import { type DefaultTreeAdapterTypes as Tree, parseFragment } from 'parse5';
import { isFilledIn, isStatic, MAY_INCLUDE, type Mention } from '../templates/request.js';

type Url = Pick<Mention, 'text' | 'isSure'>;

const ONE_STRING = /^\s*(?:::)?\s*(?:'([^']*)'|"([^"]*)")\s*$/;
const EACH_STRING = /(\+\s*)?(?:'([^']*)'|"([^"]*)")(?=(\s*\+)?)/g;

/** `ng-include` for `data-ng-include` and `ng:include` too. */
const plainName = (name: string): string =>
  name.replace(/^(x|data)[:_-]/, '').replace(/[:_]/g, '-');

/** In `wide ? 'a.html' : 'b.html'` a string may be a URL. In `folder + 'a.html'` it is none. */
function urlsInExpression(expression: string, isSure: boolean): Url[] {
  const whole = ONE_STRING.exec(expression);
  if (whole) return [{ text: whole[1] ?? whole[2], isSure }];
  return [...expression.matchAll(EACH_STRING)].flatMap(([, before, single, double, after]) =>
    before || after ? [] : { text: single ?? double, isSure: false },
  );
}

function urlsInAttribute(element: string, name: string, value: string): Url[] {
  const directive = name === 'src' ? element : name;
  if (directive === 'ng-include') return urlsInExpression(value, true);
  if (directive === 'ng-messages-include') return [{ text: value.trim(), isSure: true }];
  // Such as `uib-popover-template="'tip.html'"` and `typeahead-template-url="match.html"`.
  if (!/template(-url)?$/.test(name)) return [];
  return /['"]/.test(value) ? urlsInExpression(value, false) : [{ text: value, isSure: false }];
}

const attributeOf = ({ attrs }: Tree.Element, name: string): string | undefined =>
  attrs.find((attribute) => attribute.name === name)?.value;

const isScriptTemplate = (element: Tree.Element): boolean =>
  element.tagName === 'script' && attributeOf(element, 'type') === 'text/ng-template';

/** Those that AngularJS compiles, in order. `firstLine` is that of the markup around each. */
function* elementsOf(markup: string, firstLine = 1): Generator<[Tree.Element, number]> {
  const waiting = parseFragment(markup, { sourceCodeLocationInfo: true }).childNodes.toReversed();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (
      !('tagName' in node) ||
      node.attrs.some(({ name }) => plainName(name) === 'ng-non-bindable')
    )
      continue;
    yield [node, firstLine];
    const [text] = node.childNodes as Tree.TextNode[];
    if (text && isScriptTemplate(node))
      yield* elementsOf(text.value, firstLine + text.sourceCodeLocation!.startLine - 1);
    else for (const child of node.childNodes.toReversed()) waiting.push(child);
  }
}

/** The fixed URLs that markup asks for. */
export function includesIn(markup: string): Mention[] {
  if (!MAY_INCLUDE.test(markup)) return [];
  return [...elementsOf(markup)].flatMap(([{ tagName, attrs, sourceCodeLocation }, firstLine]) =>
    attrs.flatMap(({ name, value }) => {
      const { startLine = 1, startCol = 1 } = sourceCodeLocation?.attrs?.[name] ?? {};
      return urlsInAttribute(plainName(tagName), plainName(name), value)
        .filter(({ text }) => isStatic(text) && !isFilledIn(text))
        .map((url): Mention => ({
          ...url,
          kind: 'url',
          line: firstLine + startLine - 1,
          column: startCol,
        }));
    }),
  );
}

/** The URLs that its `<script type="text/ng-template">` put in the cache. */
export function scriptIdsIn(markup: string): string[] {
  if (!markup.includes('ng-template')) return [];
  return [...elementsOf(markup)].flatMap(
    ([element]) => (isScriptTemplate(element) && attributeOf(element, 'id')) || [],
  );
}
