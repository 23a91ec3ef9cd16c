const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Plain text, for an element or an attribute in double quotes. */
export function escapeHtml(text: string): string {
  return /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (char) => entities[char] as string) : text;
}

/** The first character of a text as a numeric reference, such as `&#42;` for `*`. */
export function characterReference(text: string): string {
  return `&#${text.codePointAt(0)};`;
}
