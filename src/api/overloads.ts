/**
 * Tells overloads apart by their parameters.
 * @module
 */
import type { ModuleRules } from '../extract/module-rules.js';
import { arityOf } from '../model/arity.js';
import type { DocSymbol } from '../model/docs.js';
import type { OverloadSelector } from './link-target.js';

const typeArguments = /<[^]*>|\{[^]*\}|(?<=\w)\[[A-Z_(][^]*\]/;
const qualifiers = /(?:\w+(?:\.|::))+(?=\w)/g;
const annotationsAndKeywords = /@[\w.]+|\b(?:final|const|in|out|ref|params|this|struct|class)\b/g;

/** A parameter's type in a form in which two spellings of one type are equal: `List` for `java.util.List<T>`. */
export function normalizeType(type: string): string {
  return type
    .replace(typeArguments, '')
    .replace(annotationsAndKeywords, '')
    .replace(qualifiers, '')
    .replace('...', '[]')
    .replace(/[\s?]/g, '');
}

/** What tells an overload from the others: the type of each parameter, or its label where the language has labels. */
export function overloadKeyOf(symbol: DocSymbol, rules: ModuleRules): string[] {
  const labels = rules.overloadLabels?.(symbol);
  const params = symbol.params?.filter(({ undeclared }) => !undeclared) ?? [];
  return params.map(({ type = '', rest }, at) => {
    const bare = normalizeType(type);
    const full = rest && !bare.endsWith('[]') ? `${bare}[]` : bare;
    return labels ? `${labels[at] ?? '_'}:${full}` : full;
  });
}

/** The position among some overloads of the one that a link picks, or -1. */
export function pickOverload(
  symbols: readonly DocSymbol[],
  selector: OverloadSelector,
  rules: ModuleRules,
): number {
  if ('position' in selector) return selector.position < symbols.length ? selector.position : -1;
  if ('labels' in selector) {
    const wanted = selector.labels.join();
    return symbols.findIndex((symbol) => rules.overloadLabels?.(symbol).join() === wanted);
  }
  const keys = symbols.map((symbol) => symbol.params && overloadKeyOf(symbol, rules).join());
  const position = (types: readonly string[]): number => {
    const wanted = types.map(normalizeType).join();
    const sameArity = symbols.findIndex(
      (symbol, at) => keys[at] === wanted && arityOf(symbol) === selector.arity,
    );
    return sameArity === -1 ? keys.indexOf(wanted) : sameArity;
  };
  const exact = position(selector.types);
  // A reference may name its parameters too, as in `remove(int index)`.
  return exact === -1
    ? position(selector.types.map((type) => type.replace(/(?<=[\w\]>.]\s+|[*&]\s*)\w+$/, '')))
    : exact;
}
