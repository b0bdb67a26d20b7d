const SCRIPT = /<!--[^]*?(?:-->|$)|(<script\b[^<>]*>)([^]*?)(?:<\/script|$)/gi;
const OTHER_TYPE = /\stype\s*=\s*(?!["']?(text\/javascript|application\/javascript|module))/i;
const REGISTERS = /\.(controller|directive|component|filter|state)\(\s*["']|\$rootScope\./;

/** Whether a page may give its own markup something by an inline script. */
export function hasRegisteringScript(page: string): boolean {
  return REGISTERS.test(page) && REGISTERS.test(inlineScriptsOf(page));
}

/** The page with all but its inline scripts blanked, so that each place stays as it is. */
export function inlineScriptsOf(page: string): string {
  const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');
  let code = '';
  for (const { 1: tag, 2: body, index } of page.matchAll(SCRIPT)) {
    if (!tag || OTHER_TYPE.test(tag)) continue;
    code += `${blank(page.slice(code.length, index + tag.length - 1))};${body}`;
  }
  return code;
}
