/** Where a statement ends: at a semicolon or a line's end, outside brackets and not after a backslash. */
export function endOfStatement(mask: string, start: number): number {
  let depth = 0;
  for (let at = start; at < mask.length; at++) {
    const char = mask.charAt(at);
    if ('([{'.includes(char)) depth++;
    else if (')]}'.includes(char)) depth--;
    else if (char === '\\') at++;
    else if (depth <= 0 && (char === '\n' || char === ';')) return at;
  }
  return mask.length;
}
