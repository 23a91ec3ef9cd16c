/**
 * Finds names in the `api.json` of another docspout project.
 * @module
 */
import type { ApiDocs, ApiDocsSymbol } from '../model/api.js';
import { appendTo } from '../model/collections.js';
import type { Place } from './pages/destinations.js';
import { indexRoute } from './pages/routes.js';
import { readApi } from './stored-api.js';

/** A module or a symbol of the other project. */
interface ExternalNode extends Place {
  language: string;
  /** A module's exports, or a symbol's members. A name may stand for both a symbol and a module. */
  children: Map<string, ExternalNode[]>;
}

/** The names in a qualified name, whichever language spells it: `a.b`, `a::b` and `a\b` all give `a` and `b`. */
export function splitQualifiedName(name: string): string[] {
  return name.split(/\.|::|\\/).filter(Boolean);
}

/** The public API of another project. */
export class ExternalApi {
  /** By name, with dots between its parts. */
  readonly #modules = new Map<string, ExternalNode>();
  /** The symbols of all modules, by their names in their homes. */
  readonly #symbolsByName = new Map<string, ExternalNode[]>();
  readonly #nodesById = new Map<string, ExternalNode>();

  /**
   * @param text The contents of its `api.json`.
   * @param packageName A further name for its main module.
   * @throws For a text that cannot be used. The message completes "Cannot use this file:".
   */
  constructor(text: string, packageName: string) {
    this.#addAll(readApi(text), packageName);
  }

  /** Where a name is that starts with that of its module, such as `['shop', 'Cart', 'add']`. */
  findQualified(names: readonly string[]): Place | undefined {
    for (let length = names.length; length > 0; length--) {
      const module = this.#modules.get(names.slice(0, length).join('.'));
      const found = module && descend(module, names.slice(length));
      if (found) return found;
    }
    return undefined;
  }

  /** Where a name is that does not say its module, if only one symbol in a fitting language has it. */
  findUnqualified(
    [first = '', ...rest]: readonly string[],
    fits: (language: string) => boolean,
  ): Place | undefined {
    const [only, second] = this.#symbolsByName.get(first)?.filter(({ language }) => fits(language)) ?? [];
    return only && !second ? descend(only, rest) : undefined;
  }

  #addAll({ modules, symbols }: ApiDocs, packageName: string): void {
    const heirs: ApiDocsSymbol[] = [];
    for (const symbol of symbols) {
      const node = this.#addSymbol(symbol, heirs);
      if (!symbol.isSupporting) appendTo(this.#symbolsByName, symbol.name, node);
    }
    for (const heir of heirs) this.#addInherited(heir);

    const added = modules.map((module) => ({ module, node: this.#addNode(module) }));
    for (const { module, node } of added) {
      const names = module.route === indexRoute ? [module.name, packageName] : [module.name];
      for (const name of names) this.#modules.set(splitQualifiedName(name).join('.'), node);
      for (const exported of module.exports) {
        const target = this.#nodesById.get(exported.symbol ?? exported.module ?? '');
        if (target) appendTo(node.children, exported.name, target);
        if (target && exported.isDefault) appendTo(node.children, 'default', target);
      }
    }
  }

  #addNode({
    id,
    language,
    route,
    anchor = '',
  }: Pick<ApiDocsSymbol, 'id' | 'language' | 'route' | 'anchor'>): ExternalNode {
    const node = { language, route, anchor, children: new Map() };
    this.#nodesById.set(id, node);
    return node;
  }

  /** @param heirs Gains the symbols that inherit members, which can be added only once every symbol is known. */
  #addSymbol(symbol: ApiDocsSymbol, heirs: ApiDocsSymbol[]): ExternalNode {
    const node = this.#addNode(symbol);
    for (const member of symbol.members ?? [])
      appendTo(node.children, member.name, this.#addSymbol(member, heirs));
    if (symbol.inherited) heirs.push(symbol);
    return node;
  }

  #addInherited({ id, inherited = [] }: ApiDocsSymbol): void {
    const { children } = this.#nodesById.get(id) as ExternalNode;
    for (const { from, names } of inherited) {
      for (const name of names) {
        const [member] = this.#nodesById.get(from)?.children.get(name) ?? [];
        if (member) appendTo(children, name, member);
      }
    }
  }
}

function descend(start: ExternalNode, names: readonly string[]): Place | undefined {
  let found = [start];
  for (const name of names) found = [...new Set(found.flatMap(({ children }) => children.get(name) ?? []))];
  return found[0];
}
