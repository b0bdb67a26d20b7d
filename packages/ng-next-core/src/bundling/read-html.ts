import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { TextDecoder } from 'node:util';
import { decodeText, utf16OrderOf } from '../support/decode.js';

const CHARSET = /<(?:meta\b[^>]*\bcharset|\?xml\b[^>]*\bencoding)\s*=\s*["']?([\w-]+)/i;

function decoderFor(bytes: Buffer): TextDecoder {
  const declared = CHARSET.exec(bytes.toString('latin1', 0, 1024))?.[1];
  // A file may claim to be UTF-8 and not be. Browsers fall back to the same code page.
  return new TextDecoder(declared && !/^utf/i.test(declared) ? declared : 'windows-1252');
}

/** The text that a browser would get, and so without a byte order mark. Throws if there is none. */
export function readHtml(file: string): string {
  const bytes = fs.readFileSync(file);
  if (utf16OrderOf(bytes) || isUtf8(bytes) || bytes.toString('hex', 0, 3) === 'efbbbf')
    return decodeText(bytes);
  const decoder = decoderFor(bytes);
  // Without `stream`, some versions of Node take windows-1252 for Latin-1, and lose the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** For searching, and for a code frame. */
export function readOrEmpty(file: string): string {
  try {
    return readHtml(file);
  } catch {
    return '';
  }
}
