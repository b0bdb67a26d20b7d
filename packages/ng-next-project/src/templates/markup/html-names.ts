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
  'animate animatemotion animatetransform circle clippath defs ellipse filter foreignobject g ' +
    'line lineargradient marker mask mpath path pattern polygon polyline radialgradient ' +
    'rect stop symbol text textpath tspan use',
);
const SVG_FILTER =
  /^fe(blend|colormatrix|componenttransfer|composite|convolvematrix|(diffuse|specular)lighting|displacementmap|(distant|point|spot)light|dropshadow|flood|func[rgba]|gaussianblur|image|merge(node)?|morphology|offset|tile|turbulence)$/;

/** Those of any element, and those of links and controls, which a component may well imitate. */
const ATTRIBUTES = words(
  'accesskey align autocapitalize autocomplete autofocus class contenteditable dir disabled ' +
    'draggable enterkeyhint hidden id inert inputmode is itemid itemprop itemref itemscope ' +
    'itemtype lang name nonce part popover readonly required role slot spellcheck style ' +
    'tabindex title translate xmlns',
);

/** Those that only some elements of HTML have. */
const OWN_ATTRIBUTES = words(
  'abbr accept accept-charset action allow allowfullscreen alt async autoplay bgcolor border ' +
    'capture cellpadding cellspacing charset checked cite color cols colspan content controls ' +
    'coords crossorigin data datetime default defer download enctype for form formaction ' +
    'formnovalidate frameborder headers height high href hreflang http-equiv label list loading ' +
    'loop low max maxlength media method min minlength multiple muted novalidate nowrap open ' +
    'optimum pattern placeholder poster preload rel reversed rows rowspan sandbox scope scrolling ' +
    'selected shape size sizes span src srcdoc srcset start step target type usemap valign value ' +
    'width wrap',
);

export function isHtmlAttribute(name: string): boolean {
  return OWN_ATTRIBUTES.has(name) || isGlobalAttribute(name);
}

export function isHtmlElement(name: string): boolean {
  return (
    html.getTagID(name) !== html.TAG_ID.UNKNOWN ||
    PLAIN_ELEMENTS.has(name) ||
    SVG_ELEMENTS.has(name) ||
    SVG_FILTER.test(name)
  );
}

export function isGlobalAttribute(name: string): boolean {
  return ATTRIBUTES.has(name) || /^(aria-|xml)|^on[a-z]+$/.test(name);
}
