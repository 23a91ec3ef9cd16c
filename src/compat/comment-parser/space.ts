/** The length of the white space at `from`. As in the original, white space is anything that `\s` matches. */
export function spaceAt(text: string, from = 0): number {
  let at = from;
  while (at < text.length && isSpaceCode(text.charCodeAt(at))) at++;
  return at - from;
}

/** The offset of the first white space from `from` on, or the length of the text. */
export function wordEnd(text: string, from = 0): number {
  let at = from;
  while (at < text.length && !isSpaceCode(text.charCodeAt(at))) at++;
  return at;
}

/** Whether `\s` matches a code unit. */
export function isSpaceCode(code: number): boolean {
  // ASCII has the space, and the five from the tab to the carriage return. Only other text needs the slow test.
  if (code <= 32) return code === 32 || (code >= 9 && code <= 13);
  return code >= 0xa0 && /\s/.test(String.fromCharCode(code));
}
