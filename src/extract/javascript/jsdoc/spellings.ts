/**
 * Rewrites the looser spellings of JSDoc, and those of its forerunners dox and YUIDoc, as the tags that they mean.
 * @module
 */
import type { TagTable } from '../../../comments/tag-table.js';
import type { DocComment, Tag } from '../../../model/docs.js';
import { findTag } from '../../../model/symbols.js';

type Rewrite = (tag: Tag, doc: DocComment, table: TagTable) => Tag | Tag[];

const namePath = /^[\w$][\w$.#~:/]*(?<![.:])$/;
/** Two words in a row are prose. In a type, an operator or a bracket stands between them. */
const twoWords = /[\w$.]\s+[\w$]/;
const stringLiteral = /'[^']*'|"[^"]*"/g;
/** Captures the last word before a URL, and the URL. */
const parentAndUrl = /^(?:\S+ )??([\w$.]+)(?: (https?:\S+))?$/;

/** The name of `@class Door`. Any other text after that tag is a description. */
const readClassName: Rewrite = (tag) =>
  namePath.test(tag.description) ? { ...tag, name: tag.description, description: '' } : tag;

/** The type of `@type 'on' | 'off'`, which has no braces. */
const readBareType: Rewrite = (tag) => {
  const [line = '', ...below] = tag.description.split('\n');
  const isType = line !== '' && !line.includes('{@') && !twoWords.test(line.replace(stringLiteral, "''"));
  if (tag.type !== undefined || !isType) return tag;
  return { ...tag, type: line.replace(/^`(.*)`$/, '$1'), description: below.join('\n').trim() };
};

/** `@kind function` says what `@function` does. */
const readKind: Rewrite = (tag, _, table) => {
  const rule = table.get(tag.description);
  return rule?.declares ? { ...tag, tag: rule.tag, description: '' } : tag;
};

/** In dox, a comment lists the events that its class or function sends, with their names in backticks. */
const readEvent: Rewrite = (tag, doc) => {
  const { name, description, loc } = tag;
  if (!name) return tag;
  const isListed = name.startsWith('`') || findTag(doc, 'class') || findTag(doc, 'api');
  return isListed ? { tag: 'fires', description: `${name} ${description}`.trim(), loc } : tag;
};

/** Dox writes `@inherits Parent`, and may add the address of the parent's docs. */
const readInherits: Rewrite = (tag, _, table) => {
  const [, type, url] = parentAndUrl.exec(tag.description) ?? [];
  if (!type || table.has('inherits')) return tag;
  const parent = { ...tag, tag: 'extends', type, description: '' };
  return url ? [parent, { ...tag, tag: 'see', description: `[${type}](${url})` }] : parent;
};

/** In dox and YUIDoc, `@property size` names the member that the comment is about. */
const readProperty: Rewrite = (tag, doc, table) => {
  const isMember = findTag(doc, 'memberof') ?? findTag(doc, 'api') ?? findTag(doc, 'type');
  if (!isMember || tag.description) return tag;
  const isAlone = doc.tags.every(
    (other) => other === tag || (other.tag !== 'property' && !table.get(other.tag)?.declares),
  );
  return isAlone ? { ...tag, tag: 'member' } : tag;
};

/** Captures the further names of `@template K, V`, and the text after them. */
const furtherNames = /^((?:[\w$]+,\s*)*[\w$]+)\s*(?:-\s)?([^]*)/;

/** `@template K, V` declares two type parameters. A constraint is that of the first. */
const readTypeParams: Rewrite = (tag) => {
  const { name = '', description, loc } = tag;
  if (!name.includes(',')) return tag;
  const [, further = '', text = description] = (name.endsWith(',') && furtherNames.exec(description)) || [];
  const [first, ...others] = (name + further).split(/,\s*/).filter(Boolean);
  const shared = { tag: tag.tag, description: text, loc };
  return [{ ...tag, ...shared, name: first }, ...others.map((other) => ({ ...shared, name: other }))];
};

const rewrites = new Map<string, Rewrite>([
  ['class', readClassName],
  ['type', readBareType],
  ['typeParam', readTypeParams],
  ['kind', readKind],
  ['event', readEvent],
  ['inherits', readInherits],
  ['property', readProperty],
]);

/** A `@type` with braces is the commonest tag of all, and needs no rewriting. */
function mayBeLoose({ tag, type }: Tag): boolean {
  return tag === 'type' ? type === undefined : rewrites.has(tag);
}

/** Rewrites the tags of a comment in place. */
export function normalizeTags(doc: DocComment, table: TagTable): DocComment {
  if (doc.tags.some(mayBeLoose))
    doc.tags = doc.tags.flatMap((tag) => rewrites.get(tag.tag)?.(tag, doc, table) ?? tag);
  return doc;
}
