/** Shows the code spans and links of a comment as code. A larger guide would use a Markdown renderer. */
export function Text({ markdown = '' }: { markdown?: string }) {
  const parts = markdown.replace(/\{@link (\S+)\}/g, '`$1`').split('`');
  return parts.map((part, at) => (at % 2 === 1 ? <code key={at}>{part}</code> : part));
}
