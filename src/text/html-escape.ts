const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Plain text, for an element or an attribute in double quotes. */
export function escapeHtml(text: string): string {
  return /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (char) => entities[char] as string) : text;
}

/** Whether a URL is relative, or has a scheme that runs no script. */
export function isSafeUrl(url: string): boolean {
  return /^(?:https?:|ftp:|mailto:|tel:)/i.test(url) || !/^[^/?#]*:/.test(url);
}
