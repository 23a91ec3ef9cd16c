/**
 * The `Links` of a source in a project. Every URL on a page comes from here, and so does every warning about one.
 * @module
 */
import { declaredIn, isType, ownerOf, symbolsByScope } from '../../api/declarations.js';
import { inheritanceOf } from '../../api/inheritance.js';
import type { Destination } from '../../api/pages/destinations.js';
import type { Ask } from '../../api/queries.js';
import { perModel, type SourceFile } from '../../api/source-file.js';
import { appendTo, getOrCreate, memoize } from '../../model/collections.js';
import { diagnose, type DiagnosticCode } from '../../model/diagnostic.js';
import type { DocComment, Tag } from '../../model/docs.js';
import { messageOf } from '../../model/errors.js';
import type { Location, Position } from '../../model/location.js';
import type { Settings } from '../../options/settings.js';
import { relativeUrl, sourceUrl } from '../../platform/paths.js';
import { hasDocumentExtension, isExternalUrl } from '../../text/url.js';
import type { ImageCopies } from '../images.js';
import type { Reader } from '../output.js';
import type { RenderTemplate } from '../templates/index.js';
import { includeCode } from './include.js';
import type { Ancestor, IncludedCode, Links } from './links.js';

/** The output that is being rendered, and its ways to the rest of the project. */
export interface LinkContext {
  settings: Settings;
  files: ReadonlyMap<string, SourceFile>;
  images: ImageCopies;
  /** As in a `Plan`. */
  standalone: boolean;
  reader: Reader;
  template: RenderTemplate;
  ask: Ask;
  /** The path of the output. */
  from: string;
  /** The extension of the pages that links lead to. */
  extension: string;
}

/** Whether a target is meant as the address of a document, and not as the name of a symbol. */
function isDocumentPath(target: string): boolean {
  return /^\.{0,2}\//.test(target) || hasDocumentExtension(target);
}

/** The names that a file imports, and the scopes inside it that hold types. */
const localsOf = perModel((file) => {
  const typeScopes = new Set<string>();
  for (const [scope, symbols] of symbolsByScope(file)) {
    if (scope.includes('.') && symbols.some(isType)) typeScopes.add(ownerOf(scope));
  }
  return { typeScopes, imported: new Set(file.docs.imports?.map(({ name }) => name)) };
});

/** The places in a comment that name each target. */
const placesByTarget = memoize(({ references = [] }: DocComment) => {
  const places = new Map<string, Location[]>();
  for (const { target, loc } of references) appendTo(places, target, loc);
  return places;
});

/** Links as seen from one source. */
export function createLinks(file: SourceFile, context: LinkContext): Links {
  return new ProjectLinks(file, context);
}

class ProjectLinks implements Links {
  readonly #typeUrls = new Map<string, string | undefined>();
  /** The lists of places that have had their warning. A comment may name one target very often. */
  readonly #warned = new Set<Location[]>();

  constructor(
    private readonly file: SourceFile,
    private readonly context: LinkContext,
  ) {}

  link(target: string, scope: string, comment?: DocComment): string | undefined {
    if (isExternalUrl(target)) return target;
    const { ask, standalone } = this.context;
    const destination = ask({ kind: 'link', path: this.file.path, scope, name: target });
    if (!('problem' in destination)) return this.#urlOf(destination);
    if (destination.problem === 'missing' && isDocumentPath(target)) return target;

    // A loader sees one file, so it cannot tell whether what that file imports has docs.
    if (standalone && localsOf(this.file).imported.has(target.replace(/\W.*/, ''))) return undefined;
    if (destination.problem === 'ambiguous') {
      const message = `"${target}" is declared in ${destination.paths.join(' and ')}. Import the one that you mean.`;
      this.#warn('ambiguous-link', message, comment, target);
    } else {
      const reason = destination.problem === 'hidden' ? 'the docs do not show it' : 'nothing has that name';
      this.#warn('broken-link', `Cannot link to "${target}": ${reason}.`, comment, target);
    }
    return undefined;
  }

  type(name: string, scope: string): string | undefined {
    if (!this.#mayBeType(name)) return undefined;
    // Asking from the nearest scope that holds types gives the same answer, and lets most symbols share one query.
    const { typeScopes } = localsOf(this.file);
    let owner = typeScopes.size > 0 ? scope : '';
    while (owner && !typeScopes.has(owner)) owner = ownerOf(owner);

    return getOrCreate(this.#typeUrls, owner ? `${owner} ${name}` : name, () =>
      this.#urlOf(this.context.ask({ kind: 'type', path: this.file.path, scope: owner, name })),
    );
  }

  include(target: string, comment?: DocComment): IncludedCode | undefined {
    const { settings, reader } = this.context;
    const included = includeCode(target, this.file.path, settings, reader);
    if (!('problem' in included)) return included;
    this.#warn('broken-include', included.problem, comment, target);
    return undefined;
  }

  ancestors(scope: string, comment?: DocComment): Ancestor[] {
    const { ask, files, settings } = this.context;
    const ancestors = ask({ kind: 'ancestors', path: this.file.path, scope });
    if (comment && ancestors.length === 0) {
      const { target } = inheritanceOf(declaredIn(this.file, scope)?.symbols ?? [], settings.tags);
      const message = `Cannot inherit from "${target}": no one documented symbol has that name.`;
      if (target) this.#warn('broken-link', message, comment, target);
    }
    return ancestors.map(({ path, scope, destination }) => {
      const file = files.get(path) as SourceFile;
      // Asking makes the page depend on the ancestor's comment.
      ask({ kind: 'comment', path, scope });
      const symbols = declaredIn(file, scope)?.symbols ?? [];
      return { symbols, scope, url: this.#urlOf(destination), links: createLinks(file, this.context) };
    });
  }

  image(path: string): string | undefined {
    return this.#copyOf(path) ?? (isExternalUrl(path) ? path : undefined);
  }

  source(line: number): string | undefined {
    return sourceUrl(this.context.settings.sourceLink, this.file.path, line);
  }

  renderTag(tag: Tag): string | undefined {
    const { settings, template } = this.context;
    const rule = settings.tags.get(tag.tag);
    if (rule?.partial) return template('md', rule.partial, { tag });
    if (!rule?.render) return undefined;

    const at = tag.loc?.start;
    try {
      const markdown: unknown = rule.render(tag, {
        warn: (message) => this.#report('malformed-tag', message, at),
        imageUrl: (path) => this.#copyOf(path),
      });
      if (typeof markdown === 'string' || markdown === undefined) return markdown;
      this.#report('template-error', `The render function of @${tag.tag} must return a string.`, at);
    } catch (error) {
      this.#report('template-error', `The render function of @${tag.tag} threw: ${messageOf(error)}`, at);
    }
    return undefined;
  }

  /** Most words in code are keywords and variables. Each would be a query for the engine to keep. */
  #mayBeType(name: string): boolean {
    const { file } = this;
    const isLowerCaseWord = /^[a-z][^.]*$/.test(name);
    if (!isLowerCaseWord || !this.context.settings.rulesOf(file.language).capitalizesTypes) return true;
    return localsOf(file).imported.has(name) || symbolsByScope(file).has(name);
  }

  #urlOf(destination: Destination | null): string | undefined {
    if (!destination || 'problem' in destination) return undefined;
    const { from, extension } = this.context;
    const { route, anchor } = destination;
    const path = route + extension;
    if (path === from) return `#${anchor}`;
    return anchor ? `${relativeUrl(from, path)}#${anchor}` : relativeUrl(from, path);
  }

  #copyOf(image: string): string | undefined {
    const copy = this.context.images.get(this.file.path)?.get(image);
    return copy && relativeUrl(this.context.from, copy);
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
