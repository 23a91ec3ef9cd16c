/**
 * Symbols that only a comment declares, with `@typedef`, `@callback`, `@event` or `@name`.
 * @module
 */
import type { TagTable } from '../../comments/tag-table.js';
import type { DocComment, DocSymbol, Param, SymbolKind, Tag } from '../../model/docs.js';
import { inSourceOrder } from '../../model/location.js';
import { findTag } from '../../model/symbols.js';
import { nestParams } from '../merge-tags.js';
import { declare, findSymbol, type Scope } from './scope.js';

/** The parts of a JSDoc name path that name no symbol: `module:doors~` and `event:` in `module:doors~Door#event:open`. */
const namePathPrefixes = /^module:[^~#]*[~#]|event:/g;

/** Adds the symbols that a comment declares to a scope, and says whether there were any. */
export function declareFromComment(scope: Scope, comment: DocComment, table: TagTable): boolean {
  let hasDeclared = false;
  for (const doc of splitTypedefs(comment, table)) {
    const declaringTags = doc.tags.filter(({ tag }) => table.get(tag)?.declares);
    const namePath = declaringTags.find(({ name }) => name)?.name;
    // In `@name open @function`, the second tag says what is declared.
    const mainTag = declaringTags.find(({ tag }) => tag !== 'name') ?? declaringTags[0];
    if (!namePath || !mainTag) continue;
    hasDeclared = true;

    const kind = table.get(mainTag.tag)?.declares as SymbolKind;
    const steps = namePath.replace(namePathPrefixes, '').split(/[#.~]/);
    const owner = kind === 'type' ? undefined : findSymbol(scope, memberOfPath(doc) ?? steps.slice(0, -1));
    if (owner) {
      const member = createVirtualSymbol(steps.at(-1) as string, memberKind(kind), mainTag, doc);
      // The comment may be about a key that the owner's object has too.
      const isKey = (other: DocSymbol): boolean =>
        owner.default !== undefined && other.name === member.name && !other.doc;
      owner.members = [...(owner.members ?? []).filter((other) => !isKey(other)), member].sort(inSourceOrder);
    } else {
      declare(scope, createVirtualSymbol(namePath, kind, mainTag, doc));
    }
  }
  return hasDeclared;
}

/** The path in a comment's `@memberof` tag. `Door.prototype` and `Door#` both mean `Door`. */
function memberOfPath(doc: DocComment): string[] | undefined {
  const owner = findTag(doc, 'memberof')?.description;
  return owner?.replace(/(?:\.prototype|#)$/, '').split('.');
}

function memberKind(topLevelKind: SymbolKind): SymbolKind {
  if (topLevelKind === 'function') return 'method';
  return topLevelKind === 'variable' ? 'property' : topLevelKind;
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
  const properties = mainTag.tag === 'typedef' ? paramsFromTags(doc, 'property') : [];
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

function paramsFromTags(doc: DocComment, tagName: 'param' | 'property'): Param[] {
  return nestParams(doc.tags.filter(({ tag }) => tag === tagName));
}

/** There is no code to quote, so the signature is what the declaration would be in TypeScript. */
function printSignature(name: string, mainTag: Tag, doc: DocComment): string {
  const params = paramsFromTags(doc, 'param').map(printParam).join(', ');
  const returnType = findTag(doc, 'returns')?.type;
  const type = mainTag.type ?? findTag(doc, 'type')?.type;
  switch (mainTag.tag) {
    case 'typedef':
      return `type ${name} = ${type ?? 'Object'}`;
    case 'callback':
      return `type ${name} = (${params}) => ${returnType ?? 'void'}`;
    case 'function':
      return withType(`${name}(${params})`, returnType);
    default:
      return withType(name, type);
  }
}

/** A parameter as TypeScript spells it. */
export function printParam({ name, type, optional, rest }: Param): string {
  return withType(`${rest ? '...' : ''}${name}${optional ? '?' : ''}`, type);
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
    signature: printParam(param),
    exported: true,
    ...(optional && { modifiers: ['optional'] }),
    ...(type && { type }),
    ...(param.default !== undefined && { default: param.default }),
    ...(description && { doc: { description, tags: [], loc } }),
    ...(children && { members: children.map((child) => createProperty(child, typedef)) }),
    loc,
  };
}
