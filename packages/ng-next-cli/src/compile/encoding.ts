import { isUtf8 } from 'node:buffer';
import { utf16OrderOf } from 'ng-next-project/host';

export interface Decoded {
  text: string;
  /** Gives the bytes of an edited text, in the encoding that the file had. */
  encode(text: string): Buffer;
}

function encodeBytewise(text: string): Buffer {
  const bytes = Buffer.from(text, 'latin1');
  if (bytes.toString('latin1') === text) return bytes;
  throw new Error('its encoding may not hold the names in the new code. Save it as UTF-8.');
}

/**
 * Reads UTF-8 and UTF-16, as `tsc` does. Any other file is in a code page that it does not name,
 * so each byte stands for itself and is written back as it was.
 */
export function decode(bytes: Buffer): Decoded {
  const order = utf16OrderOf(bytes);
  if (order && bytes.length % 2 === 0) {
    const ordered = (given: Buffer): Buffer =>
      order === 'big' ? Buffer.from(given).swap16() : given;
    return {
      text: ordered(bytes).toString('utf16le'),
      encode: (text) => ordered(Buffer.from(text, 'utf16le')),
    };
  }
  return isUtf8(bytes)
    ? { text: bytes.toString(), encode: (text) => Buffer.from(text) }
    : { text: bytes.toString('latin1'), encode: encodeBytewise };
}
