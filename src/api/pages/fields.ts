/**
 * Which members need no more than a row of a table.
 * @module
 */
import type { TagTable } from '../../comments/tag-table.js';
import type { Tag } from '../../model/docs.js';
import { fitsCell } from '../../text/markdown-escape.js';
import type { Entry } from './outline.js';
import { placedTags, proseTags, silentTags } from '../../comments/tag-roles.js';

const fieldKinds = new Set(['property', 'enum-member', 'constant', 'variable']);
/** Of the tags that have a role, those that a row has a place for. */
const rowTags = new Set(['type', 'name', 'member', 'constant', 'deprecated', 'see']);

/** The members for the table. Those of an enum go there all or not at all, since their order means something. */
export function fieldsAmong(members: readonly Entry[], tags: TagTable): Entry[] {
  const fields = members.filter((member) => isField(member, tags));
  if (fields.length === members.length) return fields;
  const isSplit = members.some((member) => isEnumMember(member) && !isField(member, tags));
  return isSplit ? fields.filter((field) => !isEnumMember(field)) : fields;
}

function isEnumMember({ symbols }: Entry): boolean {
  return symbols[0].kind === 'enum-member';
}

function isField({ symbols: [{ kind, doc, members, params }, second] }: Entry, tags: TagTable): boolean {
  if (second || members?.length || params || !fieldKinds.has(kind)) return false;
  return !doc || (fitsCell(doc.description) && doc.tags.every((tag) => fitsRow(tag, tags)));
}

function fitsRow({ tag, description }: Tag, tags: TagTable): boolean {
  if (!fitsCell(description)) return false;
  if (rowTags.has(tag)) return true;
  if (placedTags.has(tag) || proseTags.has(tag) || silentTags.has(tag)) return false;
  const rule = tags.get(tag);
  if (!rule) return true;
  return !rule.render && !rule.partial && !['code', 'image', 'layout'].includes(rule.syntax);
}
