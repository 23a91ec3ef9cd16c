/**
 * Finds all that a name may mean in a project, and says of each where it is shown or why it is not.
 * @module
 */
import { declarationsOf, isSameDeclaration } from '../../api/declarations.js';
import { lineOfReexport } from '../../api/graph-diagnostics.js';
import type { ApiGraph } from '../../api/graph.js';
import { readLinkTarget } from '../../api/link-target.js';
import type { LinkedProject } from '../../api/link.js';
import { moduleOf, type ApiNode, type ApiSymbol } from '../../api/nodes.js';
import { destinationOf, type Place } from '../../api/pages/destinations.js';
import { appendTo, uniqueBy } from '../../model/collections.js';
import type { FileDocs, SymbolKind } from '../../model/docs.js';
import { walkSymbols } from '../../model/symbols.js';
import { nearest } from '../../options/nearest.js';
import { Causes, declarationsIn, type NestedDeclaration } from './causes.js';
import { causeAt, type Cause, type Reason } from './reasons.js';
import { Shown } from './shown.js';

/** One thing that has a name. It has either `page` or `cause`. */
export interface NameMatch {
  /** With the names of its owners. */
  name: string;
  kind: SymbolKind;
  /** Where it is declared. */
  path: string;
  line: number;
  page?: Place;
  cause?: Cause;
}

/** What a name means in a project. */
export interface NameExplanation {
  /** Those that are shown come first. */
  matches: NameMatch[];
  /** Without a match: the name that was probably meant. */
  nearest?: string;
}

/** Explains a name such as `add`, `Cart.add`, `shop.Cart#add` or `shop/cart.Cart`. */
export function explainName(project: LinkedProject, written: string): NameExplanation {
  const finder = new NameFinder(project);
  const steps = stepsOfQuery(written);
  const found = [
    ...finder.findModules(steps),
    ...finder.findDeclared(steps),
    ...finder.findReexported(steps),
  ];
  const matches = found.length > 0 ? found : [...finder.findInherited(steps), ...finder.findRenamed(steps)];
  if (matches.length === 0) return { matches, nearest: finder.findNearest(steps) };

  const distinct = uniqueBy(matches, ({ name, path, page, cause }) =>
    JSON.stringify([name, path, page?.route, page?.anchor, cause?.message]),
  );
  return { matches: distinct.sort((a, b) => Number(!a.page) - Number(!b.page)) };
}

/** The declarations of a name in a file that the build does not read. */
export function findInUnreadFile(docs: FileDocs, written: string, reason: Reason): NameMatch[] {
  const steps = stepsOfQuery(written);
  const { path } = docs;
  const matches: NameMatch[] = [];
  walkSymbols(docs.symbols, (symbol, parents) => {
    const name = [...parents, symbol].map((each) => each.name).join('.');
    const { line } = symbol.loc.start;
    const spellings = [stemOf(path), docs.namespace ?? ''].map((module) => `${module}.${name}`);
    if (spellings.some((spelling) => endsWith(spelling, steps)))
      matches.push({ name, kind: symbol.kind, path, line, cause: causeAt(reason, path, line) });
  });
  return uniqueBy(matches, ({ name }) => name);
}

/** The names in what the user wrote, without parameters and type arguments. */
export function stepsOfQuery(written: string): string[] {
  const isOperator = /\boperator\b/.test(written);
  return stepsOf(isOperator ? written : readLinkTarget(written).names.join('.'));
}

function stepsOf(name: string): string[] {
  return name.split(/[./\\#:]/).filter(Boolean);
}

function endsWith(name: string, steps: readonly string[]): boolean {
  return steps.length > 0 && `.${stepsOf(name).join('.')}`.endsWith(`.${steps.join('.')}`);
}

function stemOf(path: string): string {
  return path.replace(/\.[^./]*$/, '');
}

/** The full names under which a node is public, such as `shop.Cart.add`. */
function publicNamesOf(graph: ApiGraph, node: ApiNode): string[] {
  if (node.node === 'module') {
    const home = graph.publicApi?.homeOf.get(node);
    return home ? [home.name] : [];
  }
  const own = (graph.publicApi?.namesOf.get(node) ?? []).map(({ module, name }) => `${module.name}.${name}`);
  const ofOwner = node.owner.node === 'symbol' ? publicNamesOf(graph, node.owner) : [];
  return [...own, ...ofOwner.map((name) => `${name}.${node.name}`)];
}

/** Searches one project. */
class NameFinder {
  readonly #shown: Shown;
  readonly #causes: Causes;
  /** Every declaration, under the last part of each name that it goes by. */
  readonly #byLastName = new Map<string, NestedDeclaration[]>();

  constructor(private readonly project: LinkedProject) {
    const { graph, files } = project;
    this.#shown = new Shown(project);
    this.#causes = new Causes(graph, this.#shown);
    for (const declaration of [...files.values()].flatMap(declarationsIn)) {
      const { name, localName = name } = declaration.symbol;
      const [node] = graph.scopeOf(declaration.file.path).nodes.get(declaration.scope) ?? [];
      const names = [name, localName, ...(node ? publicNamesOf(graph, node) : [])];
      for (const last of new Set(names.map((each) => stepsOf(each).at(-1) ?? each)))
        appendTo(this.#byLastName, last, declaration);
    }
  }

  /** The public modules that have pages of their own. */
  findModules(steps: readonly string[]): NameMatch[] {
    const { graph, layout } = this.project;
    return (graph.publicApi?.modules ?? []).flatMap(({ name, module, entry }): NameMatch[] => {
      const path = entry.onlyFile ?? module.sites[0]?.path ?? '';
      const page = endsWith(name, steps) ? layout.pageAbout(module) : undefined;
      return page
        ? [{ name, kind: 'module', path, line: 1, page: { route: page.route, anchor: page.anchor } }]
        : [];
    });
  }

  /** The declarations that have a name, whether they are shown or not. */
  findDeclared(steps: readonly string[]): NameMatch[] {
    return this.#declarationsNamed(steps).flatMap((declaration) => this.#explain(declaration));
  }

  /** The public names that no declaration of the project has: those of other projects, and those that lead nowhere. */
  findReexported(steps: readonly string[]): NameMatch[] {
    const { graph, layout } = this.project;
    const { modules = [], unresolved = [] } = graph.publicApi ?? {};
    const lost = unresolved.flatMap((placed): NameMatch[] => {
      const { binding, path } = placed;
      if (binding.name !== steps.at(-1)) return [];
      const line = lineOfReexport(graph, placed);
      return [
        { name: binding.name, kind: 'reexport', path, line, cause: causeAt('unresolved-export', path, line) },
      ];
    });
    if (lost.length > 0) return lost;

    return modules.flatMap(({ module, name: moduleName, names }): NameMatch[] => {
      const found = names.find(
        ({ name, target }) => target.node === 'external' && endsWith(`${moduleName}.${name}`, steps),
      );
      const page = found && layout.pageAbout(module);
      const path = module.sites[0]?.path ?? '';
      return page
        ? [{ name: found.name, kind: 'reexport', path, line: 1, page: { route: page.route, anchor: '' } }]
        : [];
    });
  }

  /** For `Heir.member`, the member that the heir gets from its nearest ancestor. */
  findInherited(steps: readonly string[]): NameMatch[] {
    const { graph } = this.project;
    const name = steps.at(-1) ?? '';
    const heirs = this.#declarationsNamed(steps.slice(0, -1)).map((each) => this.#causes.nodeOf(each));
    return [...new Set(heirs)].flatMap((heir) => {
      if (heir?.node !== 'symbol') return [];
      const extension = heir.extensions?.find((each) => each.name === name);
      const [member = extension] = graph.heritage.findInherited(heir, name);
      return member ? this.#explainInherited(member, heir) : [];
    });
  }

  /** For `Basket` or `Basket.add` after `export { Cart as Basket }`, where `Basket` is no name of a public API. */
  findRenamed([name = '', ...members]: readonly string[]): NameMatch[] {
    const { graph, files } = this.project;
    const modules = new Set([...files.keys()].map((path) => graph.scopeOf(path).module));
    const targets = new Set([...modules].flatMap((module) => graph.exports.find(module, name)));
    const sites = [...targets].flatMap((target) => (target.node === 'symbol' ? target.sites : []));
    return sites.flatMap(({ path, scope }) =>
      this.findDeclared([...stepsOf(`${path}.${scope}`), ...members]),
    );
  }

  /** The declared name that is most like the last part of a name. It has its owners if those were wrong too. */
  findNearest(steps: readonly string[]): string | undefined {
    const closest = nearest(steps.at(-1) ?? '', this.#byLastName.keys());
    if (!closest || closest.edits > Math.max(1, closest.word.length / 2)) return undefined;
    if (steps.length === 1) return closest.word;
    const scopes = this.#byLastName.get(closest.word)?.map(({ scope }) => scope) ?? [];
    return nearest(steps.join('.'), scopes)?.word;
  }

  #declarationsNamed(steps: readonly string[]): NestedDeclaration[] {
    const candidates = this.#byLastName.get(steps.at(-1) ?? '') ?? [];
    return candidates.filter((each) => this.#spellingsOf(each).some((name) => endsWith(name, steps)));
  }

  /** A declaration may be qualified by its file, by its package, or by a public module that exports it. */
  #spellingsOf(declaration: NestedDeclaration): string[] {
    const { graph } = this.project;
    const { file, scope, symbol, owners } = declaration;
    const node = this.#causes.nodeOf(declaration);
    const local = [...owners.map((owner) => owner.symbol), symbol]
      .map((each) => each.localName ?? each.name)
      .join('.');
    const module = node ? moduleOf(node).path.join('.') : '';
    const qualifiers = [file.path, stemOf(file.path), file.docs.namespace ?? '', module];
    const declared = qualifiers.flatMap((qualifier) => [`${qualifier}.${scope}`, `${qualifier}.${local}`]);
    return [...declared, ...(node ? publicNamesOf(graph, node) : [])];
  }

  /** Gives the page or the cause. It skips a further declaration of a symbol that is shown, unless its comment is lost. */
  #explain(declaration: NestedDeclaration): NameMatch[] {
    const { file, scope, symbol } = declaration;
    const match = { name: scope, kind: symbol.kind, path: file.path, line: symbol.loc.start.line };
    const place = this.#shown.placeOf(declaration);
    if (place) return [{ ...match, page: { route: place.route, anchor: place.anchor } }];

    const node = this.#causes.nodeOf(declaration);
    const hasPage = node && (this.#shown.hasNode(node) || this.project.layout.pageAbout(node));
    const losesComment = symbol.doc !== undefined && !this.#shown.hasComment(file, symbol.doc);
    if ((hasPage || !node) && !losesComment) return [];
    return [{ ...match, cause: this.#causes.ofDeclaration(declaration) }];
  }

  /** Where several heirs show the member of a type that has no page, this gives the page of the heir that was named. */
  #explainInherited(member: ApiSymbol, heir: ApiSymbol): NameMatch[] {
    const declarations = declarationsOf(this.project.graph.files, member);
    const destination = destinationOf(this.project, member, { wantsInstance: true }, heir);
    const matches = this.#declarationsNamed(stepsOf(member.name))
      .filter((candidate) => declarations.some((each) => isSameDeclaration(each, candidate)))
      .flatMap((declaration) => this.#explain(declaration));
    return matches.map((match) =>
      match.page && 'route' in destination ? { ...match, page: destination } : match,
    );
  }
}
