/**
 * Decides which members are _fields_: those that need no more than a row of a table.
 * @module
 */
import type { TagTable } from '../../comments/tag-table.js';
import { wordSet } from '../../model/collections.js';
import type { Tag } from '../../model/docs.js';
import { fitsCell } from '../../text/markdown-escape.js';
import { mayNameComponent } from '../components.js';
import { symbolsByScope, type Declaration } from '../declarations.js';
import { ownerOf } from '../nodes.js';
import type { Entry } from './outline.js';

const fieldKinds = wordSet('property enum-member constant variable');

/** The syntaxes whose tags are shown as blocks. */
const blockSyntaxes = wordSet('code image layout');

/** The members for the table. Those of an enum go there all or not at all, since their order means something. */
export function fieldsAmong(members: readonly Entry[], tags: TagTable): Entry[] {
  const fields = members.filter((member) => isField(member, tags));
  if (fields.length === members.length) return fields;
  const splitsEnum = members.some((member) => isEnumMember(member) && !isField(member, tags));
  return splitsEnum ? fields.filter((field) => !isEnumMember(field)) : fields;
}

function isEnumMember({ symbols }: Entry): boolean {
  return symbols[0].kind === 'enum-member';
}

/** Whether a member is a component, or may name one as `Menu.Item = MenuItem` does. It then has tables of its own. */
export function isComponentOrPart({ file, scope, symbol }: Declaration): boolean {
  if (symbol.component) return true;
  const owners = mayNameComponent(symbol) ? symbolsByScope(file).get(ownerOf(scope)) : undefined;
  return owners?.some(({ component }) => component) === true;
}

function isField({ symbols, declarations }: Entry, tags: TagTable): boolean {
  if (isComponentOrPart(declarations[0])) return false;
  const [{ kind, doc, members, params }] = symbols;
  if (symbols.length > 1 || members?.length || params || !fieldKinds.has(kind)) return false;
  return !doc || (fitsCell(doc.description) && doc.tags.every((tag) => fitsRow(tag, tags)));
}

function fitsRow({ tag, description }: Tag, tags: TagTable): boolean {
  if (!fitsCell(description)) return false;
  const rule = tags.get(tag);
  if (!rule || rule.fitsTableRow) return true;
  return rule.role === 'fact' && !rule.render && !rule.partial && !blockSyntaxes.has(rule.syntax);
}
