/**
 * Describes a property that has no comment by the `@property` or `@param` tag of its name, as the components of a
 * record and the fields of a dataclass are described.
 * @module
 */
import type { DocComment, DocSymbol, Tag } from '../model/docs.js';
import { comparePositions } from '../model/location.js';

/** Gives a type's properties the text that its own comment, or that of its constructor, has for them. */
export function describeMembers(type: DocSymbol): void {
  const { members = [] } = type;
  const constructor = members.find(({ kind, doc }) => kind === 'constructor' && doc);
  if (type.kind === 'type' || (!type.doc && !constructor)) return;
  const undocumented = members.filter(
    ({ kind, doc }) => !doc && (kind === 'property' || kind === 'enum-member'),
  );
  if (undocumented.length === 0) return;
  const ofType = tagsByName(type.doc);
  const ofConstructor = tagsByName(constructor?.doc);

  for (const member of undocumented) {
    // File pages show whatever has a comment, so a member that is not exported must not get one.
    if (type.exported && !member.exported && !member.modifiers?.includes('private')) continue;
    const isParameter = constructor !== undefined && isInside(member, constructor);
    if (isParameter) describe(member, ofConstructor.get(member.name), constructor.doc);
    if (!member.doc) describe(member, ofType.get(member.name), type.doc);
  }
}

/** The `@param` and `@property` tags by their names. Where a name has both, the `@property` tag is kept. */
function tagsByName(comment: DocComment | undefined): Map<string | undefined, Tag> {
  const tagsNamed = (name: string): Tag[] => comment?.tags.filter(({ tag }) => tag === name) ?? [];
  return new Map([...tagsNamed('param'), ...tagsNamed('property')].map((tag) => [tag.name, tag]));
}

function isInside({ loc: inner }: DocSymbol, { loc: outer }: DocSymbol): boolean {
  return comparePositions(outer.start, inner.start) < 0 && comparePositions(inner.end, outer.end) <= 0;
}

/** The new comment has the location of the one that the tag stands in, so that checks count the two as one. */
function describe(member: DocSymbol, tag: Tag | undefined, comment: DocComment | undefined): void {
  if (!tag?.description || !comment) return;
  const references = comment.references?.filter(({ target }) => tag.description.includes(target));
  member.doc = {
    description: tag.description,
    tags: [],
    ...(references?.length && { references }),
    loc: comment.loc,
  };
  if (tag.type) member.type ??= tag.type;
}
