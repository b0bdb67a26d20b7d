import {
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes as Tree,
  defaultTreeAdapter,
  Parser,
  Token,
  Tokenizer,
  TokenizerMode,
} from 'parse5';

/** Browsers stop nesting here as well. */
export const MOST_NESTING = 512;
const MOST_ATTRIBUTES = 1000;

/** The message completes "The template …". */
export class BeyondLimit extends Error {}

const SPACE = 32;
const SPACES = / */y;
const PLAIN_TEXT = /[^<&\0\r\n]*/y;
const PLAIN_VALUE = /[^"&\0\r\n]*/y;

/** parse5 goes by single characters. Taking plain runs at once saves time, and much garbage. */
class RunTokenizer extends Tokenizer {
  protected override _stateData(codePoint: number): void {
    super._stateData(codePoint);
    if (this.state === TokenizerMode.DATA && codePoint >= SPACE)
      this.currentCharacterToken!.chars += this.take(codePoint === SPACE ? SPACES : PLAIN_TEXT);
  }

  protected override _stateAttributeValueDoubleQuoted(codePoint: number): void {
    const { state } = this;
    super._stateAttributeValueDoubleQuoted(codePoint);
    if (this.state === state && codePoint >= SPACE)
      this.currentAttr.value += this.take(PLAIN_VALUE);
  }

  private take(run: RegExp): string {
    const { preprocessor } = this;
    run.lastIndex = preprocessor.pos + 1;
    const text = run.exec(preprocessor.html)?.[0] ?? '';
    preprocessor.pos += text.length;
    return text;
  }
}

// parse5 takes quadratic time over deep nesting and over many attributes, so it has to stop early.
class LimitedTokenizer extends RunTokenizer {
  protected override _leaveAttrName(): void {
    if ((this.currentToken as Token.TagToken).attrs.length >= MOST_ATTRIBUTES)
      throw new BeyondLimit(`has an element with more than ${MOST_ATTRIBUTES} attributes`);
    super._leaveAttrName();
  }
}

class LimitedParser extends Parser<DefaultTreeAdapterMap> {
  override tokenizer: Tokenizer = new LimitedTokenizer(this.options, this);

  override onItemPush(node: Tree.ParentNode, tag: number, isTop: boolean): void {
    if (this.openElements?.stackTop > MOST_NESTING) throw tooDeep();
    super.onItemPush(node, tag, isTop);
  }

  /** jQuery before 3.5 closes `<textarea />`, which in a browser swallows the rest as its text. */
  override onStartTag(token: Token.TagToken): void {
    super.onStartTag(token);
    if (!token.selfClosing || this.tokenizer.state === TokenizerMode.DATA) return;
    this.tokenizer.state = TokenizerMode.DATA;
    this.onEndTag({ ...token, type: Token.TokenType.END_TAG });
  }
}

/** Keeping the end of each node up to date is costly, and only its end tag is needed. */
const treeAdapter = {
  ...defaultTreeAdapter,
  updateNodeSourceCodeLocation(node: Tree.Node, { endTag }: Partial<Token.ElementLocation>): void {
    if (endTag) (node as Tree.Element).sourceCodeLocation!.endTag = endTag;
  },
};

export function tooDeep(): BeyondLimit {
  return new BeyondLimit(`nests elements more than ${MOST_NESTING} deep`);
}

const OPTIONS = { sourceCodeLocationInfo: true, treeAdapter };

export function parseDocument(text: string): Tree.Document {
  return LimitedParser.parse<DefaultTreeAdapterMap>(text, OPTIONS);
}

export function parseFragment(text: string): Tree.DocumentFragment {
  const parser = LimitedParser.getFragmentParser<DefaultTreeAdapterMap>(null, OPTIONS);
  parser.tokenizer.write(text, true);
  return parser.getFragment();
}
