/**
 * Finds why a declaration or a comment is on no page. Ask only about one that the pages are known to lack.
 * @module
 */
import { declarationsAt, isBlock, siteOf, type Declaration } from '../../api/declarations.js';
import type { ApiGraph } from '../../api/graph.js';
import { outermostSymbol, type ApiNode } from '../../api/nodes.js';
import { notesOf } from '../../api/pages/notes.js';
import { perModel, type SourceFile } from '../../api/source-file.js';
import { hidingTagOf, isShown } from '../../api/visibility.js';
import { hasContent } from '../../comments/prose.js';
import { hasLayoutTag, isLicence } from '../../comments/roles.js';
import type { DocComment } from '../../model/docs.js';
import { commentId, findTag, hasModifier, walkSymbols } from '../../model/symbols.js';
import { causeAt, type Cause, type Reason } from './reasons.js';
import type { Shown } from './shown.js';

/** A declaration, with those around it in its file. */
export interface NestedDeclaration extends Declaration {
  /** Outermost first. */
  owners: Declaration[];
}

/** Every declaration of a file, at any depth. */
export function declarationsIn(file: SourceFile): NestedDeclaration[] {
  const all: NestedDeclaration[] = [];
  const trail: Declaration[] = [];
  walkSymbols(file.docs.symbols, (symbol, parents) => {
    const owners = trail.slice(0, parents.length);
    const owner = owners.at(-1);
    const declaration = { file, symbol, scope: owner ? `${owner.scope}.${symbol.name}` : symbol.name };
    trail[parents.length] = declaration;
    all.push({ ...declaration, owners });
  });
  return all;
}

/** Finds the causes in one project. */
export class Causes {
  readonly #notesOf = perModel(({ docs }) => new Set(notesOf(docs, this.graph.settings).map(commentId)));

  constructor(
    private readonly graph: ApiGraph,
    private readonly shown: Shown,
  ) {}

  /** The node that a declaration is part of. One that only carries the comment of a re-export has none. */
  nodeOf(declaration: Declaration): ApiNode | undefined {
    const { file, scope, symbol } = declaration;
    if (symbol.kind === 'reexport') return undefined;
    const nodes = isBlock(symbol) ? this.graph.scopeOf(file.path).nodes.get(scope) : undefined;
    return nodes?.find(({ node }) => node === 'module') ?? this.graph.symbolAt(siteOf(declaration));
  }

  /** The first cause from the outside in, since curing an inner one would change nothing. */
  ofDeclaration(declaration: NestedDeclaration): Cause {
    const { file, symbol } = declaration;
    const chain = [...declaration.owners, declaration];
    const findInChain = (find: (each: Declaration, owner?: string) => Cause | undefined): Cause | undefined =>
      chain
        .map((each) => find(each, each === declaration ? undefined : `its ${each.symbol.kind}`))
        .find(Boolean);

    return (
      this.#ofTag(file, file.docs.module, 'its file') ??
      findInChain((each, owner) => this.#ofHiding(each, owner)) ??
      this.#ofOtherDeclaration(declaration) ??
      this.#ofPrivateFile(file, symbol.loc.start.line) ??
      findInChain((each, owner) => this.#ofShowOption(each, owner)) ??
      findInChain((each, owner) => this.#ofEntries(each, owner)) ??
      causeAt('unknown', file.path, symbol.loc.start.line)
    );
  }

  /** The cause for the comment about a file as a whole. */
  ofModuleComment(file: SourceFile, comment: DocComment): Cause {
    const { settings, publicApi } = this.graph;
    const { module, family, index } = this.graph.scopeOf(file.path);
    const { line } = comment.loc.start;
    const describesPublicModule =
      publicApi?.modules.some(
        (each) => each.module === module && (each.entry.onlyFile ?? file.path) === file.path,
      ) && family.rules.describesModule(index.header);

    let reason: Reason = 'unknown';
    if (!hasContent(comment, settings.tags)) reason = 'empty';
    else if (publicApi && !describesPublicModule) reason = 'file-comment';
    else if (this.shown.hasTextOf(comment)) reason = 'repeated';
    return this.#ofTag(file, comment) ?? this.#ofPrivateFile(file, line) ?? causeAt(reason, file.path, line);
  }

  /** The cause for a comment that belongs to no declaration. */
  ofNote(file: SourceFile, comment: DocComment): Cause {
    const { tags, publicOnly } = this.graph.settings;
    const { line } = comment.loc.start;
    const isLayout = hasLayoutTag(comment, tags);

    let reason: Reason = 'unknown';
    if (!isLayout && isLicence(comment, tags)) reason = 'licence';
    else if (!isLayout && !hasContent(comment, tags)) reason = 'empty';
    else if (!this.#notesOf(file).has(commentId(comment))) reason = 'inside-code';
    else if (publicOnly) reason = isLayout ? 'file-comment' : 'free-comment';
    const ofTag = this.#ofTag(file, file.docs.module, 'its file') ?? this.#ofTag(file, comment);
    return ofTag ?? this.#ofPrivateFile(file, line) ?? causeAt(reason, file.path, line);
  }

  /** @param owner What has the tag, such as "its class", unless that is the thing itself. */
  #ofTag(file: SourceFile, comment: DocComment | undefined, owner?: string): Cause | undefined {
    const { settings } = this.graph;
    const tag = hidingTagOf(comment, settings);
    if (!comment || tag === undefined) return undefined;
    const { line } = (findTag(comment, tag)?.loc ?? comment.loc).start;
    return causeAt('hidden-by-tag', file.path, line, {
      message: `hidden by \`@${tag}\`${owner ? ` on ${owner}` : ''}`,
      cure: `Remove the tag, or turn on \`show.${settings.tags.get(tag)?.hiddenUnless}\`.`,
    });
  }

  /** A tag or an access level that hides a declaration. */
  #ofHiding(declaration: Declaration, owner?: string): Cause | undefined {
    const { file, symbol } = declaration;
    // The first overload has the comment of the implementation, which speaks for them all.
    const overloads = declarationsAt(this.graph.files, siteOf(declaration));
    const overview = overloads.find((each) => each.symbol.kind === symbol.kind)?.symbol.overview;
    const ofTag = this.#ofTag(file, symbol.doc, owner) ?? this.#ofTag(file, overview, owner);
    if (ofTag) return ofTag;
    const { show } = this.graph.settings;
    const modifier = (['private', 'protected'] as const).find(
      (each) => !show[each] && hasModifier(symbol, each),
    );
    const message = `${owner ?? 'it'} is ${modifier}`;
    return modifier && causeAt(modifier, file.path, symbol.loc.start.line, { message });
  }

  #ofPrivateFile(file: SourceFile, line: number): Cause | undefined {
    const isHidden = this.graph.settings.publicOnly && !this.graph.scopeOf(file.path).isPublic;
    return isHidden ? causeAt('private-file', file.path, line) : undefined;
  }

  /** The causes by which a page shows the same symbol, or the same text, from another declaration. */
  #ofOtherDeclaration(declaration: Declaration): Cause | undefined {
    const { file, symbol } = declaration;
    const { line } = symbol.loc.start;
    const node = this.nodeOf(declaration);
    const { publicOnly } = this.graph.settings;
    if (!node && publicOnly && (symbol.kind === 'reexport' || isBlock(symbol)))
      return causeAt('reexport', file.path, line);
    if (!node || !this.#isOnPage(node)) return undefined;

    if (symbol.doc && !hasContent(symbol.doc, this.graph.settings.tags))
      return causeAt('empty', file.path, line);
    if (symbol.doc && this.shown.hasTextOf(symbol.doc)) return causeAt('repeated', file.path, line);
    const isSuperseded = publicOnly && node.node === 'symbol' && !this.graph.scopeOf(file.path).isPublic;
    return isSuperseded ? causeAt('superseded', file.path, line) : undefined;
  }

  /** A missing export or comment, where the option `show` asks for one. */
  #ofShowOption(declaration: Declaration, owner?: string): Cause | undefined {
    const { settings } = this.graph;
    const { file, symbol } = declaration;
    const node = this.nodeOf(declaration);
    if (owner && node && this.#isOnPage(node)) return undefined;

    const { line } = symbol.loc.start;
    const subject = owner ?? 'it';
    const needsExport = settings.publicOnly && node?.owner?.node !== 'symbol';
    if (!symbol.exported && (needsExport || !settings.show.unexported)) {
      const cure = needsExport
        ? 'Export it from a public module.'
        : 'Export it, or turn on `show.unexported`.';
      return causeAt('not-exported', file.path, line, { message: `${subject} is not exported`, cure });
    }
    if (isShown(symbol, settings)) return undefined;
    if (symbol.exported)
      return causeAt('no-comment', file.path, line, { message: `${subject} has no comment` });
    return causeAt('not-exported', file.path, line, {
      message: `${subject} is not exported, and has no comment`,
      cure: 'Export it, or write a comment.',
    });
  }

  /** The cause for a declaration that its file exports, and that no entry passes on. */
  #ofEntries(declaration: Declaration, owner?: string): Cause | undefined {
    const { publicApi } = this.graph;
    const { file, symbol } = declaration;
    const node = this.nodeOf(declaration);
    if (!publicApi || !node || this.#isOnPage(node)) return undefined;
    // An entry may export a symbol from a namespace that it does not export, so only the symbol counts.
    if (node.node === 'module' ? owner !== undefined : publicApi.namesOf.has(outermostSymbol(node)))
      return undefined;
    if (node.node === 'symbol' && this.#isOnPage(outermostSymbol(node))) return undefined;
    return causeAt('no-entry', file.path, symbol.loc.start.line, {
      message: `no entry exports ${owner ?? 'it'}`,
    });
  }

  #isOnPage(node: ApiNode): boolean {
    const isPublicModule = node.node === 'module' && this.graph.publicApi?.homeOf.has(node) === true;
    return isPublicModule || this.shown.hasNode(node);
  }
}
