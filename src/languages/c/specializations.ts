import type { DocSymbol } from '../../model/docs.js';

/**
 * Makes a template the receiver of its specializations, such as `printer<int>`, so that its page lists them. Those in
 * `std` are of templates that the project does not have.
 */
export function linkSpecializations(symbols: readonly DocSymbol[]): void {
  for (const symbol of symbols) {
    const { kind, name, members = [] } = symbol;
    if (kind === 'namespace' && name !== 'std') linkSpecializations(members);
    const isRecord = kind === 'class' || kind === 'struct';
    const template = isRecord ? /^(\w+)\s*<.*>$/.exec(name)?.[1] : undefined;
    if (template) symbol.receiver = template;
  }
}
