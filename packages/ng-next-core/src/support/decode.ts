/** The byte order of a file in UTF-16. Without a mark, it shows in the first character's zero half. */
export function utf16OrderOf([first, second]: Buffer): 'little' | 'big' | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'little';
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? 'big' : undefined;
}

/** The text of a file in UTF-8 or, as Windows tools write it, UTF-16, without a byte order mark. */
export function decodeText(bytes: Buffer): string {
  const order = utf16OrderOf(bytes);
  if (!order) return bytes.toString().replace(/^\uFEFF/, '');
  const pairs = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  return (order === 'big' ? pairs.swap16() : pairs).toString('utf16le').replace(/^\uFEFF/, '');
}
