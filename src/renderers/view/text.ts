/**
 * Resolves the links in a comment's text and in a symbol's code.
 * @module
 */
import { expandInlineTags, linkTags, splitLink } from '../../comments/inline.js';
import { codeSpan, fenced } from '../../text/markdown.js';
import type { DocComment } from '../../model/docs.js';
import { escapeText, escapeUrl } from '../../text/markdown-escape.js';
import type { Links } from './links.js';
import type { LinkedCode } from './types.js';

/** The place from which names are looked up. */
export interface Viewpoint {
  links: Links;
  /** The symbol, with its owners; empty for the file. */
  scope: string;
  /** The comment that a warning points at. Without it there are none. */
  comment?: DocComment;
  /** The symbol's own name, which is no link in its own code. */
  self?: string;
  /** The type parameters in force, which hide types of the same name. */
  shadowed?: ReadonlySet<string>;
}

/** Turns the inline tags of some text into Markdown. An unknown one stays as written. */
export function expandText(text: string, { links, scope, comment }: Viewpoint): string {
  if (!text.includes('{@')) return text;
  const expanded = expandInlineTags(text, ({ tag, text, label: before }) => {
    if (tag === 'code') return codeSpan(text);
    if (tag === 'literal') return escapeText(text);
    if (/^(?:inheritDoc|label)$/i.test(tag)) return '';
    if (tag === 'includeCode') {
      const included = links.include(text, comment);
      return included ? `\n\n${fenced(included.code, included.language)}\n\n` : codeSpan(text);
    }
    if (!linkTags.has(tag)) return undefined;

    const { target, label = before } = splitLink(text);
    const url = links.link(target, scope, tag === 'ref' ? undefined : comment);
    if (url === undefined)
      return tag === 'ref' && label ? label : codeSpan(label?.replaceAll('`', '') ?? target);
    const isPlain = tag === 'linkplain' || url === target;
    const shown =
      tag === 'linkcode'
        ? codeSpan(label ?? target)
        : (label && escapeBrackets(label)) || (isPlain ? escapeText(target) : codeSpan(target));
    return `[${shown}](${escapeUrl(url)})`;
  });
  return expanded.replace(/^\n+/, '').trimEnd();
}

function escapeBrackets(label: string): string {
  return label.includes('`') ? label : label.replace(/(?<!\\)[[\]]/g, '\\$&');
}

/** The text of a `@see`, which may be a bare name. */
export function expandSee(text: string, viewpoint: Viewpoint): string {
  const [, target, rest = ''] = /^([\p{L}_$#][^\s{}[\]`]*?)(\.?$|\s+[-–—:]\s.*)/su.exec(text) ?? [];
  const url = target && !target.includes('://') ? viewpoint.links.link(target, viewpoint.scope) : undefined;
  return target && url
    ? `[${codeSpan(target)}](${escapeUrl(url)})${expandText(rest, viewpoint)}`
    : expandText(text, viewpoint);
}

/** A string literal, or a dotted name that is not a key or a parameter's name. */
const codeToken =
  /"[^"\n]{0,200}"|'[^'\n]{0,200}'|(?<![\p{L}\p{N}_$.])([\p{L}_$][\p{L}\p{N}_$]*(?:(?:\.|::)[\p{L}_$][\p{L}\p{N}_$]*){0,9})(\??:(?!:))?/gu;

/** Splits code at the names of documented types. */
export function linkCode(code: string, { links, scope, self, shadowed }: Viewpoint): LinkedCode {
  const pieces: LinkedCode = [];
  let from = 0;
  codeToken.lastIndex = 0;
  for (let match = codeToken.exec(code); match; match = codeToken.exec(code)) {
    const [, name, colon] = match;
    const url = name && !colon && name !== self && !shadowed?.has(name) ? links.type(name, scope) : undefined;
    if (!name || !url) continue;
    if (match.index > from) pieces.push({ text: code.slice(from, match.index) });
    pieces.push({ text: name, url });
    from = match.index + name.length;
  }
  if (from < code.length) pieces.push({ text: code.slice(from) });
  return pieces;
}
