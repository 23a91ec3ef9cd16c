import { proseOf } from '../comments/prose.js';
import type { TagTable } from '../comments/tag-table.js';
import type { DocSymbol, Param } from '../model/docs.js';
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
  const inherited = expand(proseOf(parent.doc, table));
  const description = own.description
    ? own.description.replace(inlineInheritDoc, () => inherited)
    : inherited;
  const tags = parent.doc.tags
    .filter(
      ({ tag }) =>
        (isDefinition || table.get(tag)?.inherited) && !own.tags.some((ownTag) => ownTag.tag === tag),
    )
    .map((tag) => {
      const isPlainCode = table.get(tag.tag)?.syntax === 'code' && !tag.description.includes('{@include');
      return isPlainCode ? tag : { ...tag, description: expand(tag.description) };
    });

  const inheritParam = (param: Param, at: number): Param => {
    const original = parent.params?.find(({ name }) => name === param.name) ?? parent.params?.[at];
    const text = param.description ?? (original?.description && expand(original.description));
    return { ...param, type: param.type ?? original?.type, description: text };
  };
  const returned =
    heir.returns?.description ?? (parent.returns?.description && expand(parent.returns.description));
  // A plain alias, such as `const sum = add`, is called as its original is.
  const isAlias = heir.wraps !== undefined && heir.default === heir.wraps;
  const params =
    heir.params ?? (isAlias ? parent.params?.map(({ description, ...param }) => param) : undefined);
  return {
    ...heir,
    doc: { ...own, description, tags: [...own.tags, ...tags] },
    type: heir.type ?? parent.type,
    params: params?.map(inheritParam),
    returns: returned
      ? { ...heir.returns, type: heir.returns?.type ?? parent.returns?.type, description: returned }
      : heir.returns,
  };
}
