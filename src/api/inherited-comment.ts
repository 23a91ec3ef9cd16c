import { proseOf } from '../comments/prose.js';
import type { TagTable } from '../comments/tag-table.js';
import type { DocSymbol, Param, Tag } from '../model/docs.js';
import { inlineInheritDoc } from './inheritance.js';

/** The declaration that a comment is taken from. */
export interface CommentSource {
  symbol: DocSymbol;
  /** Set for the definition of the heir itself, as in a C++ source. All its tags are taken. */
  isDefinition?: boolean;
  /** Changes each text that is taken. */
  expand?: (text: string) => string;
}

/** A copy of a symbol in which an ancestor's comment fills what its own leaves out. */
export function inheritComment(
  heir: DocSymbol,
  { symbol: parent, isDefinition, expand = (text) => text }: CommentSource,
  table: TagTable,
): DocSymbol {
  if (!parent.doc) return heir;
  const own = heir.doc ?? { description: '', tags: [], loc: heir.loc };
  const description = fill(own.description || undefined, proseOf(parent.doc, table), expand) ?? '';

  const takeTag = (tag: Tag): Tag => {
    const isPlainCode = table.get(tag.tag)?.syntax === 'code' && !tag.description.includes('{@include');
    return isPlainCode ? tag : { ...tag, description: expand(tag.description) };
  };
  const parentTags = parent.doc.tags;
  const fillTag = (tag: Tag): Tag => {
    if (!inlineInheritDoc.test(tag.description)) return tag;
    const original = parentTags.find(
      (each) => each.tag === tag.tag && each.type === tag.type && each.name === tag.name,
    );
    return { ...tag, description: fill(tag.description, original?.description, expand) ?? '' };
  };
  const isTaken = ({ tag }: Tag): boolean =>
    (isDefinition === true || table.get(tag)?.inherited === true) &&
    !own.tags.some((each) => each.tag === tag);
  const tags = [...own.tags.map(fillTag), ...parentTags.filter(isTaken).map(takeTag)];

  const inheritParam = (param: Param, at: number): Param => {
    const original = parent.params?.find(({ name }) => name === param.name) ?? parent.params?.[at];
    const text = fill(param.description, original?.description, expand);
    return { ...param, type: param.type ?? original?.type, description: text };
  };
  const returned = fill(heir.returns?.description, parent.returns?.description, expand);
  // A plain alias, such as `const sum = add`, is called as its original is.
  const isAlias = heir.wraps !== undefined && heir.default === heir.wraps;
  const params =
    heir.params ?? (isAlias ? parent.params?.map(({ description, ...param }) => param) : undefined);
  return {
    ...heir,
    doc: { ...own, description, tags },
    type: heir.type ?? parent.type,
    params: params?.map(inheritParam),
    returns: returned
      ? { ...heir.returns, type: heir.returns?.type ?? parent.returns?.type, description: returned }
      : heir.returns,
  };
}

/**
 * A text with the inherited one in the place of its `{@inheritDoc}`, or the inherited one for a text that is missing.
 * Where there is nothing to inherit, the tag stays in place for the text of a further ancestor.
 */
function fill(
  own: string | undefined,
  inherited: string | undefined,
  expand: (text: string) => string,
): string | undefined {
  if (!inherited) return own ?? inherited;
  if (own === undefined) return expandAroundTag(inherited, expand);
  return own.replace(inlineInheritDoc, () => expandAroundTag(inherited, expand));
}

/** A character of Unicode's private use area, which expanding leaves alone. */
const placeholder = '\uE0D0';

/** Expands a text, but keeps its own `{@inheritDoc}` for the text of a further ancestor. */
function expandAroundTag(text: string, expand: (text: string) => string): string {
  if (!inlineInheritDoc.test(text)) return expand(text);
  return expand(text.replace(inlineInheritDoc, placeholder)).replace(placeholder, '{@inheritDoc}');
}
