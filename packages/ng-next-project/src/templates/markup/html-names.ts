import { html } from 'parse5';

function words(list: string): ReadonlySet<string> {
  return new Set(list.split(' '));
}

/** Those that the parser treats like any unknown element, and so does not list. */
const PLAIN_ELEMENTS = words(
  'abbr acronym audio bdi bdo blink canvas cite content data datalist del dfn ins kbd legend map mark ' +
    'menuitem meter output picture progress q samp selectedcontent slot time video',
);

/** A template with `templateNamespace: "svg"` has these outside any `<svg>`. */
const SVG_ELEMENTS = words(
  'animate circle clippath defs ellipse filter g line lineargradient marker mask path pattern ' +
    'polygon polyline radialgradient rect stop symbol text textpath tspan use',
);

/** Those of any element, and those of links and controls, which a component may well imitate. */
const ATTRIBUTES = words(
  'accesskey align autocapitalize autocomplete autofocus class contenteditable dir disabled ' +
    'draggable enterkeyhint hidden id inert inputmode is itemid itemprop itemref itemscope ' +
    'itemtype lang name nonce part popover readonly required role slot spellcheck style ' +
    'tabindex title translate xmlns',
);

export function isHtmlElement(name: string): boolean {
  return (
    html.getTagID(name) !== html.TAG_ID.UNKNOWN ||
    PLAIN_ELEMENTS.has(name) ||
    SVG_ELEMENTS.has(name)
  );
}

export function isGlobalAttribute(name: string): boolean {
  return ATTRIBUTES.has(name) || /^(aria-|xml)|^on[a-z]+$/.test(name);
}
