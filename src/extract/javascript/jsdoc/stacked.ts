/**
 * Decides which comments are about the code below them, and joins those that are stacked above one declaration.
 * @module
 */
import { hasLayoutTag, isLicence, isModuleComment } from '../../../comments/roles.js';
import type { TagTable } from '../../../comments/tag-table.js';
import type { DocComment } from '../../../model/docs.js';
import { findTag } from '../../../model/symbols.js';
import { namingTagOf } from './name-paths.js';

/**
 * Whether a comment has a tag, such as `@module` or `@typedef`, that says it is not about the code next to it. A tag
 * that declares something and gives it no name, as a bare `@event` does, takes the name from that code.
 */
export function standsAlone(doc: DocComment, table: TagTable): boolean {
  if (isModuleComment(doc, table)) return true;
  return doc.tags.some(({ tag, name }) => {
    const rule = table.get(tag);
    return rule?.standsAlone && (name !== undefined || !rule.declares);
  });
}

/** Two comments on neighbouring lines as one, if one of them only adds tags to the other. */
export function joinStacked(upper: DocComment, lower: DocComment, table: TagTable): DocComment | undefined {
  if (lower.loc.start.line > upper.loc.end.line + 1 || (upper.description && lower.description))
    return undefined;
  const isApart = (doc: DocComment): boolean =>
    standsAlone(doc, table) || hasLayoutTag(doc, table) || findTag(doc, 'overload') !== undefined;
  if (isApart(upper) || isApart(lower) || namingTagOf(upper, table) || isLicence(upper, table))
    return undefined;

  const references = [...(upper.references ?? []), ...(lower.references ?? [])];
  return {
    description: upper.description || lower.description,
    tags: [...upper.tags, ...lower.tags],
    ...(references.length > 0 && { references }),
    loc: { start: upper.loc.start, end: lower.loc.end },
  };
}
