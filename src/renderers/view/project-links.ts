/**
 * The `Links` of a source in a project. Every URL on a page comes from here, and so does every warning about one.
 * @module
 */
import { posix } from 'node:path';
import type { PlacedRow } from '../../api/component-types.js';
import { declarationsAt, isBlock, isType, symbolsByScope } from '../../api/declarations.js';
import { inheritanceOf } from '../../api/inheritance.js';
import { ownerOf, type Site } from '../../api/nodes.js';
import type { Mention } from '../../api/pages/relatives.js';
import { perModel, type SourceFile } from '../../api/source-file.js';
import type { Rows } from '../../extract/component-rows.js';
import { nameWithArity } from '../../model/arity.js';
import { appendTo, getOrCreate, memoize } from '../../model/collections.js';
import { diagnose, type DiagnosticCode } from '../../model/diagnostic.js';
import type { DocComment, DocSymbol, Tag } from '../../model/docs.js';
import type { Location, Position } from '../../model/location.js';
import type { LinkView, RelativesView } from '../../model/view.js';
import { relativeUrl, sourceUrl } from '../../platform/paths.js';
import type { UrlKind } from '../../text/markdown-urls.js';
import { isExternalUrl, isRelativePath } from '../../text/url.js';
import { withoutMarks } from '../guides/anchors.js';
import { readDocument } from '../guides/document.js';
import { expandDocument } from '../guides/expand.js';
import { placeUrl, type UrlOrigin } from '../relative-urls.js';
import { includeCode, showsAsReadme } from './include.js';
import { isDocumentPath, linkProblem, urlOf, type LinkContext } from './link-urls.js';
import type { Ancestor, ComponentRow, IncludedCode, LinkedPlaces, Links, OptionProperty } from './links.js';
import { callRender } from './rendered-tag.js';

/** The names that a file imports or declares, and the scopes inside it from which more types can be seen than from the file. */
const localsOf = perModel((file) => {
  const typeScopes = new Set<string>();
  for (const [scope, symbols] of symbolsByScope(file)) {
    if (scope.includes('.') && symbols.some(isType)) typeScopes.add(ownerOf(scope));
    if (symbols.some(mayHaveTypesElsewhere)) typeScopes.add(scope);
  }
  const imported = file.docs.imports?.map(({ name }) => name) ?? [];
  const declared = file.docs.symbols.map(({ name }) => name);
  return { typeScopes, names: new Set([...imported, ...declared]) };
});

/** Whether other files may declare types in a symbol, as they do in a namespace or a partial class. */
function mayHaveTypesElsewhere(symbol: DocSymbol): boolean {
  return (
    isBlock(symbol) ||
    symbol.kind === 'extension' ||
    symbol.namespace !== undefined ||
    symbol.modifiers?.includes('partial') === true
  );
}

/** The places in a comment that name each target. */
const placesByTarget = memoize(({ references = [] }: DocComment) => {
  const places = new Map<string, Location[]>();
  for (const { target, loc } of references) appendTo(places, target, loc);
  return places;
});

/** The rest of the project, as seen from one output. */
export function linkPlaces(context: LinkContext): LinkedPlaces {
  const known = new Map<SourceFile, Links>();
  const places: LinkedPlaces = {
    linksOf: (file) => getOrCreate(known, file, () => new ProjectLinks(file, context, places)),
    urlOf(to) {
      if ('route' in to) return urlOf({ route: to.route, anchor: '' }, context);
      return 'url' in to ? to.url : urlOf(context.ask({ kind: 'place', ...to.site }), context);
    },
    expandDocument: (path, document) => expandDocument(path, document, context),
    imageUrl(source, path) {
      const copy = context.images.get(source)?.get(path);
      return copy && relativeUrl(context.from, copy);
    },
  };
  return places;
}

class ProjectLinks implements Links {
  readonly #locals: ReturnType<typeof localsOf>;
  readonly #capitalizesTypes: boolean;
  readonly #typeUrls = new Map<string, string | undefined>();
  readonly #overridingNames = new Map<string, string[] | null>();
  /** The lists of places that have had their warning. A comment may name one target very often. */
  readonly #warned = new Set<Location[]>();

  constructor(
    private readonly file: SourceFile,
    private readonly context: LinkContext,
    private readonly places: LinkedPlaces,
  ) {
    this.#locals = localsOf(file);
    this.#capitalizesTypes = context.settings.rulesOf(file.language).capitalizesTypes;
  }

  link(target: string, scope: string, comment?: DocComment): string | undefined {
    if (isExternalUrl(target)) return target;
    const { ask, standalone } = this.context;
    const destination = ask({ kind: 'link', path: this.file.path, scope, subject: target });
    if (!('problem' in destination)) return urlOf(destination, this.context);
    if (destination.problem === 'missing' && isDocumentPath(target)) return this.url(target, 'link', comment);

    // A loader renders one file, so a name that it does not find may well be declared in another.
    if (standalone && destination.problem === 'missing') return undefined;
    const problem = linkProblem(target, destination, 'Import the one that you mean.');
    if (problem) this.#warn(problem.code, problem.message, comment, target);
    return undefined;
  }

  type(bareName: string, scope: string, arity = 0): string | undefined {
    if (!this.#mayBeType(bareName)) return undefined;
    const name = nameWithArity(bareName, arity);
    const owner = this.#nearestTypeScope(scope);
    return getOrCreate(this.#typeUrls, owner ? `${owner} ${name}` : name, () =>
      urlOf(
        this.context.ask({ kind: 'type', path: this.file.path, scope: owner, subject: name }),
        this.context,
      ),
    );
  }

  include(target: string, comment?: DocComment): IncludedCode | undefined {
    const { settings, reader, from } = this.context;
    const included = includeCode(target, this.file.path, settings, reader);
    if ('problem' in included) {
      this.#warn('broken-include', included.problem, comment, target);
      return undefined;
    }
    const asMarkdown = (): string => {
      if (showsAsReadme(from, included.path, settings)) return '';
      const { markdown } = readDocument(included.code, included.path);
      return settings.rulesOf(this.file.language).rewriteIncluded(withoutMarks(markdown));
    };
    const fromSource = (path: string): string =>
      isRelativePath(path) ? posix.join(posix.dirname(target), path) : path;
    return { ...included, asMarkdown, fromSource };
  }

  place(scope: string): string | undefined {
    return urlOf(this.context.ask({ kind: 'place', path: this.file.path, scope }), this.context);
  }

  url(written: string, kind: UrlKind, comment?: DocComment): string | undefined {
    if (written.startsWith('#')) return this.#siblingUrl(written.slice(1)) ?? written;
    const origin: UrlOrigin = {
      path: this.file.path,
      pageUrlOf: (path) => this.#pageUrl(path),
      warn: (code, message) => this.#warn(code, message, comment, written),
    };
    return placeUrl(written, kind, origin, this.context);
  }

  #pageUrl(path: string): string | undefined {
    const subject = `./${posix.relative(posix.dirname(this.file.path), path)}`;
    return urlOf(this.context.ask({ kind: 'link', path: this.file.path, scope: '', subject }), this.context);
  }

  /** `[pipe](#pipe)` is written for a page of the whole file. With API pages, that symbol may be on another. */
  #siblingUrl(anchor: string): string | undefined {
    if (this.context.settings.pages !== 'api') return undefined;
    const symbol = this.file.docs.symbols.find(
      ({ name }) => name === anchor || name.toLowerCase() === anchor,
    );
    return symbol && this.place(symbol.name);
  }

  ancestors(scope: string, position: number, comment?: DocComment): Ancestor[] {
    const { ask, settings, standalone } = this.context;
    const { path } = this.file;
    const ancestors = ask({ kind: 'ancestors', path, scope, subject: String(position) });
    const target =
      comment && ancestors.length === 0 ? inheritanceOf({ doc: comment }, settings.tags).target : undefined;
    if (target) {
      const destination = ask({ kind: 'link', path, scope, subject: target });
      const problem = 'problem' in destination ? destination.problem : undefined;
      const isForeign =
        'url' in destination || problem === 'foreign' || (standalone && problem === 'missing');
      const message = `Cannot inherit from "${target}": no one documented symbol has that name.`;
      if (!isForeign) this.#warn('broken-link', message, comment, target);
    }
    return ancestors.flatMap((site) =>
      this.#read(site).map((ancestor) => ({
        ...ancestor,
        url: urlOf(site.destination, this.context),
        isDefinition: site.isDefinition,
      })),
    );
  }

  mayOverride(scope: string, name: string): boolean {
    const owner = scope.slice(0, -`.${name}`.length);
    const names = getOrCreate(this.#overridingNames, owner, () =>
      this.context.ask({ kind: 'overriding', path: this.file.path, scope: owner }),
    );
    return names?.includes(name) ?? true;
  }

  relatives(scope: string): RelativesView | undefined {
    const relatives = this.context.ask({ kind: 'relatives', path: this.file.path, scope });
    if (Object.values(relatives).every((value) => value === undefined)) return undefined;
    const linkTo = ([text, to]: Mention): LinkView => ({ text, url: urlOf(to, this.context) });
    const {
      partOf,
      ancestors = [],
      continuedAt = [],
      subtypes = [],
      inherited = [],
      elsewhere = [],
      extensions = [],
    } = relatives;
    return {
      partOf: partOf && linkTo(partOf),
      ancestors: ancestors.map(linkTo),
      continuedAt: continuedAt.map(linkTo),
      subtypes: subtypes.map(linkTo),
      inherited: inherited.map(({ from, members }) => ({ from: linkTo(from), members: members.map(linkTo) })),
      elsewhere: elsewhere.map(linkTo),
      extensions: extensions.map(linkTo),
    };
  }

  options(type: string, scope: string, hasOptionsName: boolean): OptionProperty[] {
    const { ask, settings } = this.context;
    const isStructural = settings.rulesOf(this.file.language).modules.typeOperators !== undefined;
    // Most types are keywords, functions or lists. Each would be a query for the engine to keep.
    if (!isStructural || !/^[A-Za-z_$][\w$.]*/.test(type) || !/[A-Z]/.test(type) || type.endsWith(']'))
      return [];
    const kind = hasOptionsName ? 'namedOptions' : 'options';
    const sites = ask({ kind, path: this.file.path, scope: this.#nearestTypeScope(scope), subject: type });
    return sites.flatMap((site) =>
      this.#read(site).map((property) => ({ ...property, optional: site.optional })),
    );
  }

  component(scope: string): ReturnType<Links['component']> {
    const { ask, files, settings } = this.context;
    const { path, language } = this.file;
    const tables =
      settings.rulesOf(language).modules.typeOperators && ask({ kind: 'component', path, scope });
    if (!tables) return undefined;
    const withLinks = ({ rows, inherits }: Rows<PlacedRow>): Rows<ComponentRow> => ({
      rows: rows.map(({ site = { path, scope }, ...row }) => ({
        ...row,
        scope: site.scope,
        links: this.places.linksOf(files.get(site.path) ?? this.file),
      })),
      inherits,
    });
    return {
      props: withLinks(tables.props),
      events: withLinks(tables.events),
      slots: withLinks(tables.slots),
    };
  }

  image(path: string): string | undefined {
    return this.places.imageUrl(this.file.path, path) ?? (isExternalUrl(path) ? path : undefined);
  }

  source(line: number): string | undefined {
    return sourceUrl(this.context.settings.sourceLink, this.file.path, line);
  }

  renderTag(tag: Tag): string | undefined {
    const { settings, template } = this.context;
    const rule = settings.tags.get(tag.tag);
    if (rule?.partial) return template('md', rule.partial, { tag });
    if (!rule?.render) return undefined;
    const imageUrl = (path: string): string | undefined => this.places.imageUrl(this.file.path, path);
    return callRender(rule.render.bind(rule), tag, imageUrl, (code, message, at) =>
      this.#report(code, message, at),
    );
  }

  /** Asking for a type from this scope gives the same answer as from `scope`, and lets most symbols share one query. */
  #nearestTypeScope(scope: string): string {
    const { typeScopes } = this.#locals;
    let owner = typeScopes.size > 0 ? scope : '';
    while (owner && !typeScopes.has(owner)) owner = ownerOf(owner);
    return owner;
  }

  /** Most words in code are keywords and variables. Each would be a query for the engine to keep. */
  #mayBeType(name: string): boolean {
    const isLowerCaseWord = /^[a-z][^.]*$/.test(name);
    return !isLowerCaseWord || !this.#capitalizesTypes || this.#locals.names.has(name);
  }

  /** Reads a declaration that may be in another file, and makes the page depend on it. */
  #read({ path, scope, position }: Site & { position: number }): Ancestor[] {
    const { ask, files } = this.context;
    ask({ kind: 'comment', path, scope });
    const declaration = declarationsAt(files, { path, scope })[position];
    return declaration
      ? [{ symbol: declaration.symbol, scope, links: this.places.linksOf(declaration.file) }]
      : [];
  }

  /** Warns at each place where a comment names a target. Without a comment it is silent. */
  #warn(code: DiagnosticCode, message: string, comment: DocComment | undefined, target: string): void {
    if (!comment) return;
    const places = placesByTarget(comment).get(target) ?? [comment.loc];
    if (this.#warned.has(places)) return;
    this.#warned.add(places);
    for (const { start } of places) this.#report(code, message, start);
  }

  #report(code: DiagnosticCode, message: string, at: Position | undefined): void {
    this.context.reader.report(diagnose(code, message, this.file.path, at));
  }
}
