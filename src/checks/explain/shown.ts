/**
 * Finds what the pages show by reading their outlines. It has no rules of its own about what ought to be shown, so
 * whatever the pages lose is missing here too.
 * @module
 */
import { declarationsAt, siteOf, type Declaration } from '../../api/declarations.js';
import type { ApiGraph } from '../../api/graph.js';
import { findAncestors, inheritanceOf, inheritDocOf } from '../../api/inheritance.js';
import type { LinkedProject } from '../../api/link.js';
import { keyOfSite, type ApiNode } from '../../api/nodes.js';
import { findOptions, isNamedAsOptions } from '../../api/options-objects.js';
import type { Place } from '../../api/pages/destinations.js';
import { walkEntries, type Entry, type Note } from '../../api/pages/outline.js';
import type { SourceFile } from '../../api/source-file.js';
import type { DocComment } from '../../model/docs.js';
import { commentId } from '../../model/symbols.js';

/** How a page shows a declaration. Where there are several ways, the one with the lowest rank is its place. */
const ranks = { entry: 0, inherited: 1, option: 2 };

/** The declarations and comments on the pages of a project. */
export class Shown {
  readonly #places = new Map<string, Place & { rank: number }>();
  readonly #sites = new Set<string>();
  readonly #comments = new Set<string>();
  readonly #descriptions = new Set<string>();
  readonly #graph: ApiGraph;

  constructor({ graph, layout }: LinkedProject) {
    this.#graph = graph;
    for (const { route, outline } of layout.pages) {
      this.#addNotes([...outline.intro, ...outline.outro]);
      walkEntries(outline.groups, (entry) => this.#addEntry(entry, { route, anchor: entry.anchor }));
    }
  }

  /** Where a declaration is shown. */
  placeOf(declaration: Declaration): Place | undefined {
    return this.#places.get(keyOfDeclaration(declaration));
  }

  /** Whether any declaration of a node has an entry. */
  hasNode({ sites }: ApiNode): boolean {
    return sites.some((site) => this.#sites.has(keyOfSite(site)));
  }

  /** Whether a comment is shown, at its own declaration or at one that inherits it. */
  hasComment(file: SourceFile, comment: DocComment): boolean {
    return this.#comments.has(keyOfComment(file, comment));
  }

  /** Whether some comment with the same description is shown. */
  hasTextOf({ description }: DocComment): boolean {
    return this.#descriptions.has(description);
  }

  #addEntry(entry: Entry, place: Place): void {
    const { notes, aliasOf, declarations, describedBy, examples = [], inherited } = entry;
    this.#addNotes(notes);
    if (aliasOf !== undefined) return;
    if (describedBy) this.#addComment(describedBy, describedBy.docs.module);
    this.#addComment(declarations[0].file, declarations[0].symbol.overview);

    for (const example of examples) this.#addDeclaration(example, place, ranks.entry);
    for (const declaration of declarations) {
      this.#sites.add(keyOfSite(siteOf(declaration)));
      this.#addDeclaration(declaration, place, inherited ? ranks.inherited : ranks.entry);
      for (const { file, symbol } of this.#ancestorsOf(declaration)) this.#addComment(file, symbol.doc);
      for (const option of this.#optionsOf(declaration)) this.#addDeclaration(option, place, ranks.option);
    }
  }

  /** The declarations whose comments fill in what that of an entry leaves out. */
  #ancestorsOf(declaration: Declaration): Declaration[] {
    const { scope, symbol } = declaration;
    const asks = symbol.doc !== undefined && inheritDocOf(symbol.doc) !== undefined;
    const isMember = scope.includes('.') && symbol.kind !== 'constructor';
    const inherits =
      asks ||
      symbol.wraps !== undefined ||
      (isMember && inheritanceOf(symbol, this.#graph.settings.tags).isIncomplete);
    return inherits ? findAncestors(this.#graph, declaration) : [];
  }

  /** The properties of options objects, which a function shows among its parameters. */
  #optionsOf(declaration: Declaration): Declaration[] {
    const graph = this.#graph;
    const { file, symbol } = declaration;
    if (!graph.scopeOf(file.path).family.rules.typeOperators) return [];
    const sites = (symbol.params ?? []).flatMap(({ name, type, rest }) =>
      type && !rest ? findOptions(graph, siteOf(declaration), type, isNamedAsOptions(name)) : [],
    );
    return sites.flatMap((site) => declarationsAt(graph.files, site)[site.position] ?? []);
  }

  #addDeclaration(declaration: Declaration, place: Place, rank: number): void {
    const key = keyOfDeclaration(declaration);
    if (rank < (this.#places.get(key)?.rank ?? Infinity)) this.#places.set(key, { ...place, rank });
    this.#addComment(declaration.file, declaration.symbol.doc);
  }

  #addNotes(notes: readonly Note[]): void {
    for (const { file, comment } of notes) this.#addComment(file, comment);
  }

  #addComment(file: SourceFile, comment: DocComment | undefined): void {
    if (!comment) return;
    this.#comments.add(keyOfComment(file, comment));
    this.#descriptions.add(comment.description);
  }
}

/** A model may be packed and unpacked at any time, so its objects cannot serve as keys. */
function keyOfDeclaration({ file, scope, symbol: { kind, loc } }: Declaration): string {
  return [file.path, scope, kind, loc.start.line, loc.start.column].join('\0');
}

function keyOfComment(file: SourceFile, comment: DocComment): string {
  return `${file.path}\0${commentId(comment)}`;
}
