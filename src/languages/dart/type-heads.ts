/**
 * Reads what only Dart writes in the head of a type: `with` before mixins, and `on` in a mixin or an extension.
 * @module
 */
import { part, topLevel } from '../../extract/scanner/code.js';
import { splitAt } from '../../extract/scanner/params.js';
import type { DocSymbol } from '../../model/docs.js';

/** Corrects a top-level symbol that the scanner has read by the rules that all languages share. */
export function completeType(symbol: DocSymbol): void {
  if (symbol.kind === 'extension') {
    completeExtension(symbol);
  } else if (symbol.kind === 'trait') {
    // The scanner takes a `mixin` for something with parameters, as it is in a style sheet.
    symbol.kind = 'mixin';
    const constraints = typesAfter('on', symbol.signature);
    if (constraints.length > 0) symbol.extends = constraints;
  } else if (symbol.kind === 'class' || symbol.kind === 'enum') {
    separateMixins(symbol);
  }
}

function completeExtension(extension: DocSymbol): void {
  const [receiver] = typesAfter('on', extension.signature);
  if (!/^extension(?:<.*>)? on /.test(extension.signature)) {
    if (receiver) extension.receiver = receiver;
    return;
  }
  // An extension without a name cannot be imported.
  for (const symbol of [extension, ...(extension.members ?? [])]) symbol.exported = false;
}

function separateMixins(type: DocSymbol): void {
  const mixins = typesAfter('with', type.signature);
  if (mixins.length === 0) return;
  type.mixins = mixins;
  // `class Cat = Animal with Fur;` extends `Animal`.
  const parents = [...typesAfter('extends', type.signature), ...typesAfter('=', type.signature)];
  if (parents.length > 0) type.extends = parents;
  else delete type.extends;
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
