/**
 * Writes the roles, links and literals of reStructuredText as Markdown.
 * @module
 */
import { escapeIndexedCalls, refTag, urlLink } from '../../comments/dialects/links.js';
import { wordSet } from '../../model/collections.js';
import { codeSpan, isSpan, oneLine, splitSpans } from '../../text/markdown.js';
import { pattern } from '../../text/pattern.js';

/** The `:class:` or `:py:class:` before a span. */
const trailingRole = /:(?:[a-z]+:)?([a-z]+):$/;
const longestRole = 30;
/** The underscores after a span that make it a link. */
const linkSuffix = /^__?(?!\w)/;
/** `__init__` is a name, not bold text. */
const dunderName = /(?<![\w/])__[a-z]\w*__\b/g;

/** What stands in the brackets of a footnote or a citation: `1`, `#`, `#name`, `*` or `Knuth84`. */
export const citationLabel = /#?[\w.+-]{1,80}|[#*]/;
const citation = pattern('g')`\[(${citationLabel})\]_(?!\w)`;

/** Rewrites the markup within the lines of some prose. */
export function rewriteInlineMarkup(prose: string): string {
  const parts = splitSpans(prose);
  for (let at = 1; at < parts.length; at += 2) {
    const [before = '', span = '', after = ''] = parts.slice(at - 1, at + 2);
    const [writtenRole = '', role] = trailingRole.exec(before.slice(-longestRole)) ?? [];
    const [underscores] = linkSuffix.exec(after) ?? [];
    const content = oneLine(span.replace(/^`+|(?<!`)`+$/g, ''));
    if (role) {
      parts[at - 1] = before.slice(0, -writtenRole.length);
      parts[at] = writeRole(role, content);
    } else if (underscores && !span.startsWith('``')) {
      parts[at] = writeLink(content);
      parts[at + 1] = after.slice(underscores.length);
    } else if (!content.includes('`') && !span.includes('\n')) parts[at] = codeSpan(content);
  }
  return parts.map((part, at) => (isSpan(at) ? part : rewritePlainText(part))).join('');
}

function rewritePlainText(text: string): string {
  const withCitations = text.replace(citation, (_, label: string) => printCitation(label));
  return escapeIndexedCalls(withCitations).replace(dunderName, '`$&`');
}

/** The label in brackets that Markdown takes for no link. Sphinx would put a number in the place of `#`. */
export function printCitation(label: string): string {
  return `\\[${label.replace(/^#(?=.)/, '').replace('*', '\\*')}\\]`;
}

/** Splits `label <target>`. Any other text is a target without a label. */
function splitTarget(content: string): { label: string; target: string } {
  const angle = content.endsWith('>') ? content.lastIndexOf('<') : -1;
  if (angle <= 0) return { label: '', target: content };
  return { label: content.slice(0, angle).trim(), target: content.slice(angle + 1, -1) };
}

function writeLink(content: string): string {
  const { label, target } = splitTarget(content);
  return label && target.includes('://') ? urlLink(target, label) : label || target;
}

/** These roles lead into Sphinx's own site. */
const siteRoles = wordSet('ref doc term');
const symbolRoles = wordSet('class func meth mod attr exc data obj const any');

function writeRole(role: string, content: string): string {
  const { label, target } = splitTarget(content);
  if (role === 'pep' || role === 'rfc') return `${role.toUpperCase()} ${target}`;
  if (siteRoles.has(role)) return label || target;
  const name = target.replace(/^[~!.]+/, '');
  if (!symbolRoles.has(role) || !/^[\w.]+(?:\(\))?$/.test(name)) return codeSpan(label || target);
  if (label || !target.startsWith('~')) return refTag(name, label);
  // A tilde asks for only the last part of the name to be shown.
  return refTag(name, codeSpan(name.slice(name.lastIndexOf('.') + 1)));
}
