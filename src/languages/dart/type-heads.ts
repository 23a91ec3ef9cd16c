/**
 * Reads what only Dart writes in the head of a type: `with` before mixins, and `on` in a mixin or an extension.
 * @module
 */
import { part, topLevel } from '../../extract/scanner/code.js';
import { splitAt } from '../../extract/scanner/params.js';
import type { DocSymbol } from '../../model/docs.js';

/** Corrects a top-level symbol that the scanner has read by the rules that all languages share. */
export function completeType(symbol: DocSymbol): void {
  // The scanner takes a `mixin` for something with parameters, as it is in a style sheet, so the row says `trait`.
  if (symbol.kind === 'trait') symbol.kind = 'mixin';
  if (symbol.kind === 'extension') completeExtension(symbol);
  else if (['class', 'enum', 'mixin'].includes(symbol.kind)) readParents(symbol);
}

function completeExtension(extension: DocSymbol): void {
  delete extension.extends;
  const [receiver] = typesAfter('on', extension.signature);
  if (!/^extension(?:<.*>)? on /.test(extension.signature)) {
    if (receiver) extension.receiver = receiver;
    return;
  }
  // An extension without a name cannot be imported.
  for (const symbol of [extension, ...(extension.members ?? [])]) symbol.exported = false;
}

/** The keywords that start each list of parents. `class Cat = Animal with Fur;` and `mixin Fur on Animal` extend `Animal`. */
const parentKeywords = { extends: ['extends', '=', 'on'], mixins: ['with'], implements: ['implements'] };

function readParents(type: DocSymbol): void {
  // The scanner has taken mixins, and the bounds of type parameters, for parents that the type extends.
  delete type.extends;
  for (const field of ['extends', 'mixins', 'implements'] as const) {
    const parents = parentKeywords[field].flatMap((keyword) => typesAfter(keyword, type.signature));
    if (parents.length > 0) type[field] = parents;
  }
}

/** The types in the clause that a keyword starts. */
function typesAfter(keyword: string, signature: string): string[] {
  const outline = topLevel(signature);
  const keywordStart = outline.indexOf(` ${keyword} `);
  if (keywordStart === -1) return [];
  const start = keywordStart + keyword.length + 1;
  const length = outline.slice(start).search(/ (?:with|implements) |$/);
  const clause = part({ text: signature, mask: signature }, start, start + length);
  return splitAt(clause, ',').map(({ text }) => text);
}
