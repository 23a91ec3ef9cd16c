import { hasTitles } from '../../options/settings.js';
import { digest } from '../../platform/digest.js';
import type { ApiGraph } from '../graph.js';
import { outermostSymbol, type ApiNode, type ApiSymbol } from '../nodes.js';
import type { PublicModule } from '../public-api.js';
import type { SourceFile } from '../source-file.js';
import { assignAnchors } from './anchors.js';
import { outlineIndex, outlineModule, outlineSymbol } from './api-outline.js';
import { routesOf, type ApiRoutes, type SymbolHome } from './api-routes.js';
import { imagesIn } from './images.js';
import { walkEntries, type Outline } from './outline.js';
import type { Layout, Page } from './page.js';
import { indexRoute } from './routes.js';
import { findReadme, titleOf } from './title-and-readme.js';

/** A page that another page names. */
export interface PageLink {
  title: string;
  route: string;
}

/** What stands around the outline of an API page. */
export interface ApiPageHead {
  /** The line that imports the module or symbol. */
  importLine?: string;
  /** The language of that line, on a page that shows no declaration. */
  codeLanguage?: string;
  /** The modules and types above it, from the top. The index is not among them. */
  trail: PageLink[];
  /** The other names under which the symbol is public, each with its module. */
  otherNames: { name: string; module: PageLink }[];
}

/** The page of a module or a symbol, or the list of all modules. */
export interface ApiPage extends Page, ApiPageHead {
  /** The sources that it was made from. */
  readonly sources: readonly SourceFile[];
}

/** A page for each public module, type and function. */
export class ApiLayout implements Layout {
  readonly pages: ApiPage[] = [];
  readonly routes: ApiRoutes;
  /** The site's title: the `title` option, or else the project's name. */
  readonly title: string;
  /** The project path of the README: the `readme` option, or else the project's own. */
  readonly readme: string | undefined;
  readonly #pagesByRoute = new Map<string, ApiPage>();
  readonly #modulesByRoute = new Map<string, PublicModule>();

  /** A page that is as it was in `previous` stays the same object. */
  constructor(
    readonly graph: ApiGraph,
    previous?: ApiLayout,
  ) {
    this.routes = routesOf(graph);
    this.readme = graph.settings.readme ?? findReadme(graph, this.routes);
    this.title = titleOf(graph, this.routes, this.readme);
    const reusable = previous?.graph === graph ? previous : undefined;
    const add = (route: string, outline: () => Outline, head: () => ApiPageHead): void => {
      const old = reusable?.pageAt(route);
      const isCurrent = old?.sources.every((file) => graph.files.get(file.path) === file);
      const page = old && isCurrent ? old : createPage(graph, route, outline, head());
      this.pages.push(page);
      this.#pagesByRoute.set(route, page);
    };

    const { root, modules, homes } = this.routes;
    if (!root && modules.size > 0)
      add(
        indexRoute,
        () => outlineIndex(graph, this.title),
        () => ({ trail: [], otherNames: [] }),
      );
    for (const [module, route] of modules)
      add(
        route,
        () => outlineModule(graph, module),
        () => this.#headOfModule(module),
      );
    for (const home of homes.values()) {
      if (home.route === undefined) continue;
      this.#modulesByRoute.set(home.route, home.module);
      add(
        home.route,
        () => outlineSymbol(graph, home),
        () => this.#headOfSymbol(home),
      );
    }
  }

  pageAt(route: string | undefined): ApiPage | undefined {
    return route === undefined ? undefined : this.#pagesByRoute.get(route);
  }

  /** The module that is the home of the symbol whose page has a route. */
  moduleOfRoute(route: string): PublicModule | undefined {
    return this.#modulesByRoute.get(route);
  }

  pageOfFile(path: string): ApiPage | undefined {
    return this.pageAbout(this.graph.scopeOf(path).module);
  }

  pageAbout(node: ApiNode): ApiPage | undefined {
    if (node.node === 'symbol') return this.pageAt(this.routes.homes.get(node)?.route);
    const home = this.graph.publicApi?.homeOf.get(node);
    return home && this.pageAt(this.routes.modules.get(home));
  }

  /** A member is on the page of the nearest type around it that has one, and a value on that of its module. */
  pagesWith(node: ApiNode): ApiPage[] {
    for (let each = node; each.node === 'symbol'; each = each.owner) {
      const home = this.routes.homes.get(each);
      const page = home && this.pageAt(home.route ?? this.routes.modules.get(home.module));
      if (page) return [page];
    }
    return [];
  }

  #headOfModule(module: PublicModule): ApiPageHead {
    const importLine = module.module.family.rules.importLine(module.entry, module.steps, false);
    const [site] = module.module.sites;
    const codeLanguage =
      site && this.graph.settings.rulesOf(this.graph.scopeOf(site.path).index.header.language).codeLanguage;
    return { importLine, codeLanguage, trail: this.#trailTo(module).slice(0, -1), otherNames: [] };
  }

  #headOfSymbol({ symbol, name, module, isDefault, isSupporting }: SymbolHome): ApiPageHead {
    const { rules } = module.module.family;
    const [site] = outermostSymbol(symbol).sites;
    const file = site && this.graph.scopeOf(site.path).index.header;
    const [, ...others] = this.graph.publicApi?.namesOf.get(symbol) ?? [];
    return {
      importLine: isSupporting
        ? undefined
        : rules.importLine(module.entry, [...module.steps, ...name.split('.')], isDefault, file),
      trail: [...this.#trailTo(module), ...this.#typesAround(symbol)],
      otherNames: others.map((other) => ({ name: other.name, module: this.#linkTo(other.module) })),
    };
  }

  /** A module, after the modules above it. The root is left out, since it is the home page. */
  #trailTo(module: PublicModule): PageLink[] {
    if (module === this.routes.root) return [];
    return [
      ...(module.parent ? this.#trailTo(module.parent) : []),
      this.#linkTo(module, module.steps.at(-1)),
    ];
  }

  #typesAround({ owner }: ApiSymbol): PageLink[] {
    const route = owner.node === 'symbol' ? this.routes.homes.get(owner)?.route : undefined;
    return owner.node === 'symbol' && route !== undefined
      ? [...this.#typesAround(owner), { title: owner.name, route }]
      : [];
  }

  #linkTo(module: PublicModule, title = module.name): PageLink {
    return { title, route: this.routes.modules.get(module) as string };
  }
}

/** Makes a page, and notes the sources that its outline reads, so that an edit to any other leaves the page alone. */
function createPage(graph: ApiGraph, route: string, makeOutline: () => Outline, head: ApiPageHead): ApiPage {
  const { settings } = graph;
  const { result: outline, sources } = graph.files.trackReads(makeOutline);
  assignAnchors([outline], settings.tags, { titled: hasTitles(settings) });
  const file =
    outline.intro[0]?.file ??
    (outline.isAboutOneSymbol ? outline.groups[0]?.entries[0]?.declarations[0].file : undefined);
  return {
    ...head,
    route,
    title: outline.title,
    // A link to the page needs no anchor, since the title is its first line.
    anchor: '',
    key: digest(JSON.stringify([route, head, file?.path, contentsOf(outline)])),
    file,
    outline,
    images: imagesIn(outline, settings.tags),
    sources,
  };
}

/** All that an outline shows, as plain data. Each member is an entry of its own, and is left out of its owner. */
function contentsOf({ title, intro, lists, groups }: Outline): unknown[] {
  const contents: unknown[] = [
    title,
    lists,
    intro.map(({ file, scope, comment }) => [file.path, scope, comment]),
    groups.map(({ title }) => title),
  ];
  walkEntries(groups, ({ title, anchor, declarations, examples = [], inherited, isSupporting, groups }) => {
    const shown = declarations
      .concat(examples)
      .map(({ file, scope, symbol }) => [
        file.path,
        scope,
        symbol.members ? { ...symbol, members: undefined } : symbol,
      ]);
    contents.push([title, anchor, shown, inherited, isSupporting, groups.map(({ title }) => title)]);
  });
  return contents;
}
