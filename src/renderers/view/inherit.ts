import type { DocSymbol, Param } from '../../model/docs.js';
import { flattenHeadings } from '../../text/headings.js';
import type { Ancestor } from './links.js';
import { proseOf } from '../../comments/tag-roles.js';
import { expandText } from './text.js';

/** Tags that an heir takes when it has none of that name. */
const inheritedTags = new Set(['throws', 'yields', 'example', 'typeParam', 'see']);

/** A copy of a symbol in which an ancestor's comment fills what its own leaves out. */
export function inherit(heir: DocSymbol, { symbols, scope, links }: Ancestor): DocSymbol {
  const documented = symbols.filter(({ doc }) => doc);
  const parent = documented.find(({ params }) => params?.length === heir.params?.length) ?? documented[0];
  if (!parent?.doc) return heir;
  // The ancestor's links are resolved where it stands. Its headings take no anchor, as this page has planned none.
  const expand = (text: string): string => flattenHeadings(expandText(text, { links, scope }));

  const own = heir.doc ?? { description: '', tags: [], loc: heir.loc };
  const inherited = expand(proseOf(parent.doc));
  const marker = /\{@inheritDoc(?!\w)[^{}]*\}/i;
  const description = own.description ? own.description.replace(marker, () => inherited) : inherited;
  const tags = parent.doc.tags
    .filter(({ tag }) => inheritedTags.has(tag) && !own.tags.some((mine) => mine.tag === tag))
    .map((tag) => ({ ...tag, description: expand(tag.description) }));

  const inheritParams = (params: readonly Param[], theirs: readonly Param[] = []): Param[] =>
    params.map((param, at) => {
      const twin = theirs.find(({ name }) => name === param.name) ?? theirs[at];
      const text = param.description ?? (twin?.description && expand(twin.description));
      return { ...param, type: param.type ?? twin?.type, description: text };
    });
  const returned =
    heir.returns?.description ?? (parent.returns?.description && expand(parent.returns.description));
  return {
    ...heir,
    doc: { ...own, description, tags: [...own.tags, ...tags] },
    type: heir.type ?? parent.type,
    params: heir.params && inheritParams(heir.params, parent.params),
    returns: returned
      ? { type: heir.returns?.type ?? parent.returns?.type, description: returned }
      : heir.returns,
  };
}
