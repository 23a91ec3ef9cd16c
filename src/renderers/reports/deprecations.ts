import type { DocSymbol, FileDocs } from '../../model/docs.js';
import { findTag } from '../../model/symbols.js';

/** Reports select comments by their tags. In this copy of a model, each mark such as `@Deprecated` is a tag too. */
export function withDeprecationTags(docs: FileDocs): FileDocs {
  return { ...docs, symbols: docs.symbols.map(withTag) };
}

function withTag(symbol: DocSymbol): DocSymbol {
  const { deprecated, members, loc, doc = { description: '', tags: [], loc } } = symbol;
  const copy = members ? { ...symbol, members: members.map(withTag) } : symbol;
  if (deprecated === undefined || findTag(doc, 'deprecated')?.description) return copy;
  return { ...copy, doc: { ...doc, tags: [{ tag: 'deprecated', description: deprecated }, ...doc.tags] } };
}
