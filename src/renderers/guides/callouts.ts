/**
 * Notes and warnings, as GitHub and the site generators spell them. HTML pages show each as a quotation with a label.
 * @module
 */
import { findCodeBlocks } from '../../text/blocks.js';
import { titleOfName } from './order.js';

/** The first line of one of GitHub's alerts, such as `> [!NOTE]`. */
const alertStart = /^( *> *)\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\] *$/i;
/** The first line of a generator's container, such as `:::tip[Title]`. Its kind and its title are captured. */
const containerStart = /^:{3,} ?([a-z][a-z-]*)[ [:]*(.*?)\]?$/;
const containerEnd = /^:{3,} *$/;

/** Writes the callouts of some Markdown as plain quotations. */
export function labelCallouts(markdown: string): string {
  if (!markdown.includes('[!') && !markdown.includes(':::')) return markdown;
  const lines = markdown.split('\n');
  const prose = [...lines];
  for (const { start, end } of findCodeBlocks(lines)) prose.fill('', start, end);

  let depth = 0;
  const quoted = (line: string): string => '> '.repeat(depth) + line;
  const rewrite = (line: string, at: number): string => {
    const text = prose[at] as string;
    const [, margin, alert] = alertStart.exec(text) ?? [];
    if (alert) return `${margin}**${titleOfName(alert.toLowerCase())}**\n${margin}`;
    const [, kind, title] = containerStart.exec(text) ?? [];
    if (kind) {
      const gap = quoted('');
      depth++;
      return [gap, quoted(`**${title?.trim() || titleOfName(kind)}**`), quoted('')].join('\n');
    }
    if (!containerEnd.test(text)) return quoted(line);
    depth = Math.max(0, depth - 1);
    return quoted('');
  };
  return lines.map(rewrite).join('\n');
}
