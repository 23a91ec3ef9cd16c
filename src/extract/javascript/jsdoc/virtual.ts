/**
 * Symbols that only a comment declares, with `@typedef`, `@callback`, `@event` or `@name`.
 * @module
 */
import type { TagTable } from '../../../comments/tag-table.js';
import type { DocComment, DocSymbol, Param, SymbolKind, Tag } from '../../../model/docs.js';
import { comparePositions, countWhile, inSourceOrder } from '../../../model/location.js';
import { findTag } from '../../../model/symbols.js';
import { printParams } from '../../component-rows.js';
import { declare, type Scope } from '../scope.js';
import { taggedParams } from '../tagged-functions.js';
import { namePathOf, namingTagOf, pathNamedBy, type NamePath } from './name-paths.js';
import { adopt, asMember, findOwner, ownerFor } from './placement.js';

/** A symbol that waits for its owner, which a later comment may declare or move. */
interface VirtualMember {
  symbol: DocSymbol;
  path: NamePath;
  /** Its name as the tag has it. */
  written: string;
}

/**
 * Adds the top-level symbols that some comments declare to a scope.
 * @returns The members that they declare, and the comments that declare nothing.
 */
export function declareFromComments(
  scope: Scope,
  free: readonly DocComment[],
  table: TagTable,
): { members: VirtualMember[]; comments: DocComment[] } {
  const members: VirtualMember[] = [];
  const comments: DocComment[] = [];
  const classes = scope.symbols.filter(({ kind }) => kind === 'class').sort(inSourceOrder);
  for (const doc of free.flatMap((comment) => splitTypedefs(comment, table))) {
    const namingTag = namingTagOf(doc, table);
    if (!namingTag) {
      comments.push(doc);
      continue;
    }
    const written = pathNamedBy(namingTag);
    const mainTag = mainTagOf(doc, table);
    const kind = table.get(mainTag.tag)?.declares as SymbolKind;
    const path = namePathOf(written, doc);
    const around = classAround(doc, classes);
    if (around && path.owners.length === 0)
      Object.assign(path, { owners: [around.name], isInstance: path.isInstance ?? true });

    if (kind === 'type') declare(scope, createVirtualSymbol(written, kind, mainTag, doc));
    else if (path.owners.length === 0) declare(scope, createVirtualSymbol(path.name, kind, mainTag, doc));
    else members.push({ symbol: createVirtualSymbol(path.name, kind, mainTag, doc), path, written });
  }
  return { members, comments };
}

/** Adds members to their owners. `@name Door#open` stays a top-level symbol of that name if the file has no `Door`. */
export function placeVirtualMembers(scope: Scope, members: readonly VirtualMember[]): void {
  const owners = new Set<DocSymbol>();
  for (const { symbol, path, written } of members.toSorted(
    (a, b) => a.path.owners.length - b.path.owners.length,
  )) {
    const owner =
      written === path.name ? ownerFor(scope, path.owners, symbol) : findOwner(scope, path.owners);
    if (!owner) {
      declare(scope, { ...symbol, name: written });
      continue;
    }
    adopt(owner, asMember(symbol, owner, path));
    owners.add(owner);
  }
  for (const owner of owners) owner.members?.sort(inSourceOrder);
}

/** The tag that says what is declared. In `@name open @function`, that is the second. */
function mainTagOf({ tags }: DocComment, table: TagTable): Tag {
  const declaring = tags.filter(({ tag }) => table.get(tag)?.declares);
  return declaring.find(({ tag }) => tag !== 'name') ?? (declaring[0] as Tag);
}

/** The class in whose code a comment stands. */
function classAround(doc: DocComment, classes: readonly DocSymbol[]): DocSymbol | undefined {
  const last = classes[countWhile(classes, (symbol) => inSourceOrder(symbol, doc) < 0) - 1];
  return last && comparePositions(doc.loc.end, last.loc.end) < 0 ? last : undefined;
}

/** Splits a comment that defines several types. Each gets the tags up to the next, and the first the description. */
function splitTypedefs(comment: DocComment, table: TagTable): DocComment[] {
  const { tags, loc } = comment;
  const starts = tags.flatMap(({ tag }, index) => (table.get(tag)?.declares === 'type' ? index : []));
  if (starts.length < 2) return [comment];
  return starts.map((start, index) => {
    const end = starts[index + 1];
    if (index === 0) return { ...comment, tags: tags.slice(0, end) };
    const ownLoc = { start: tags[start]?.loc?.start ?? loc.start, end: loc.end };
    return { ...comment, description: '', tags: tags.slice(start, end), loc: ownLoc };
  });
}

function createVirtualSymbol(name: string, kind: SymbolKind, mainTag: Tag, comment: DocComment): DocSymbol {
  // The description may also follow the name, as in `@typedef {Object} Door A way in.`
  const usesTagDescription = !comment.description && mainTag.description;
  const doc = usesTagDescription ? { ...comment, description: mainTag.description } : comment;
  const properties = mainTag.tag === 'typedef' ? taggedParams(doc, 'property') : [];
  const members = properties.map((property) => createProperty(property, doc));
  return {
    name,
    kind,
    signature: printSignature(name, mainTag, doc),
    // TypeScript lets other files import a type that a comment defines.
    exported: kind === 'type',
    doc,
    ...(members.length > 0 && { members }),
    loc: doc.loc,
  };
}

/** There is no code to quote, so the signature is what the declaration would be in TypeScript. */
function printSignature(name: string, mainTag: Tag, doc: DocComment): string {
  const params = printParams(taggedParams(doc));
  const returnType = findTag(doc, 'returns')?.type;
  const type = mainTag.type ?? findTag(doc, 'type')?.type;
  switch (mainTag.tag) {
    case 'typedef':
      return `type ${name} = ${type ?? 'Object'}`;
    case 'callback':
      return `type ${name} = (${params}) => ${returnType ?? 'void'}`;
    case 'function':
      return withType(`${name}(${params})`, returnType);
    case 'class':
      return params ? `new ${name}(${params})` : `class ${name}`;
    default:
      return withType(name, type);
  }
}

function withType(code: string, type: string | undefined): string {
  return type ? `${code}: ${type}` : code;
}

/** The member for a `@property` tag of a `@typedef`. */
function createProperty(param: Param, typedef: DocComment): DocSymbol {
  const { name, type, optional, description, children } = param;
  const ownTag = typedef.tags.find((tag) => tag.tag === 'property' && tag.name?.split('.').at(-1) === name);
  const loc = ownTag?.loc ?? typedef.loc;
  return {
    name,
    kind: 'property',
    signature: printParams([param]),
    exported: true,
    ...(optional && { modifiers: ['optional'] }),
    ...(type && { type }),
    ...(param.default !== undefined && { default: param.default }),
    ...(description && { doc: { description, tags: [], loc } }),
    ...(children && { members: children.map((child) => createProperty(child, typedef)) }),
    loc,
  };
}
