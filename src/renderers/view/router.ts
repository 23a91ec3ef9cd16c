/**
 * The router's face to a view: every URL on a page comes from here.
 * @module
 */
import { diagnose, type DiagnosticCode } from '../../model/diagnostic.js';
import type { DocComment, Tag } from '../../model/docs.js';
import { messageOf } from '../../model/errors.js';
import { renderLayoutTag } from '../../comments/layout/index.js';
import { escapeUrl } from '../../text/markdown-escape.js';
import type { RenderTemplate } from '../templates/index.js';
import type { Links } from './links.js';
import { localImageOf, type ImageCopies } from '../images.js';
import { includeCode } from './include.js';
import { inheritanceOf } from '../../api/inheritance.js';
import { declared, symbolsOf, type Files } from '../../api/modules.js';
import type { Reader } from '../output.js';
import { relativeUrl, sourceUrl } from '../../platform/paths.js';
import { Kind, question, type Ancestry, type Destination } from '../../engine/questions.js';
import type { Settings } from '../../options/settings.js';
import { memoize, perModel, type SourceFile } from '../../engine/source-file.js';
import { familyOf, isType, ownerOf } from '../../api/symbol-index.js';

/** The output that is being rendered, and its way to the project. */
export interface Router {
  settings: Settings;
  files: Files;
  images: ImageCopies;
  standalone: boolean;
  reader: Reader;
  template: RenderTemplate;
  /** The output's path. */
  from: string;
  /** Of the pages that links lead to. */
  extension: string;
  ask: (question: string) => string;
}

/** In these, a type that is neither declared nor imported in a file starts with a capital. */
const capitalizingFamilies = new Set(['js', 'java', 'csharp', 'swift', 'dart']);

const externalUrl = /^(?:https?:\/\/|ftp:\/\/|mailto:)/i;

/** The scopes inside a file that hold types, the names that it imports, and which words could name a type. */
const factsOf = perModel((file: SourceFile) => {
  const symbols = symbolsOf(file);
  const typeScopes = new Set<string>();
  for (const [scope, namesakes] of symbols)
    if (namesakes.some(isType) && scope.includes('.')) typeScopes.add(ownerOf(scope));
  const imported = new Set(file.docs.imports?.map(({ name }) => name));
  const capitalizes = capitalizingFamilies.has(familyOf(file));
  // Most words in code are keywords and variables, and would each be a question to keep.
  const mayBeType = (name: string): boolean =>
    !capitalizes || !/^[a-z][^.]*$/.test(name) || imported.has(name) || symbols.has(name);
  return { typeScopes, imported, mayBeType };
});

/** The places in a comment that name each target. */
const referencesOf = memoize(({ references = [] }: DocComment) => {
  const places = new Map<string, typeof references>();
  for (const reference of references)
    if (!places.get(reference.target)?.push(reference)) places.set(reference.target, [reference]);
  return places;
});

/** Links as seen from one source. */
export function createLinks(file: SourceFile, router: Router): Links {
  const { settings, reader, ask, from, extension } = router;
  const warned = new Set<object>();
  const typeUrls = new Map<string, string | undefined>();

  const urlOf = (destination: Destination | null): string | undefined => {
    if (!destination || 'problem' in destination) return undefined;
    const page = destination.route + extension;
    return `${page === from ? '' : relativeUrl(from, page)}${destination.anchor || page === from ? `#${destination.anchor}` : ''}`;
  };
  const warn = (
    code: DiagnosticCode,
    message: string,
    comment: DocComment | undefined,
    target: string,
  ): void => {
    if (!comment) return;
    const places = referencesOf(comment).get(target) ?? [comment];
    if (warned.has(places)) return;
    warned.add(places);
    for (const { loc } of places) reader.report(diagnose(code, message, file.path, loc.start));
  };
  const image = (path: string): string | undefined => {
    const copy = router.images.get(file.path)?.get(path);
    return copy ? relativeUrl(from, copy) : externalUrl.test(path) ? path : undefined;
  };

  return {
    image,

    link(target, scope, comment) {
      if (externalUrl.test(target)) return target;
      const destination = JSON.parse(ask(question(Kind.link, file.path, scope, target))) as Destination;
      if (!('problem' in destination)) return urlOf(destination);
      if (destination.problem === 'missing' && /^\.{0,2}\/|\.(?:mdx?|html?|pdf)(?:#|$)/.test(target))
        return target;
      // The loader sees one file, so it cannot tell whether what that file imports has docs.
      if (router.standalone && factsOf(file).imported.has(target.replace(/\W.*/, ''))) return undefined;
      if (destination.problem === 'ambiguous') {
        warn(
          'ambiguous-link',
          `"${target}" is declared in ${destination.paths.join(' and ')}. Import the one that you mean.`,
          comment,
          target,
        );
      } else {
        const reason = destination.problem === 'hidden' ? 'the docs do not show it' : 'nothing has that name';
        warn('broken-link', `Cannot link to "${target}": ${reason}.`, comment, target);
      }
      return undefined;
    },

    type(name, scope) {
      const { typeScopes, mayBeType } = factsOf(file);
      if (!mayBeType(name)) return undefined;
      let owner = typeScopes.size > 0 ? scope : '';
      while (owner && !typeScopes.has(owner)) owner = ownerOf(owner);
      const key = owner ? `${owner} ${name}` : name;
      if (!typeUrls.has(key)) {
        const answer = ask(question(Kind.type, file.path, owner, name));
        typeUrls.set(key, urlOf(JSON.parse(answer) as Destination | null));
      }
      return typeUrls.get(key);
    },

    include(target, comment) {
      const included = includeCode(target, file.path, settings, reader);
      if (typeof included !== 'string') return included;
      warn('broken-include', included, comment, target);
      return undefined;
    },

    ancestors(scope, comment) {
      const ancestry = JSON.parse(ask(question(Kind.ancestors, file.path, scope))) as Ancestry;
      const target = comment && inheritanceOf(declared(file, scope)?.symbols ?? []).target;
      if (target && ancestry.length === 0)
        warn(
          'broken-link',
          `Cannot inherit from "${target}": no one documented symbol has that name.`,
          comment,
          target,
        );
      return ancestry.map(({ path, scope, destination }) => {
        const owner = router.files.get(path) as SourceFile;
        ask(question(Kind.comment, path, scope));
        return {
          symbols: declared(owner, scope)?.symbols ?? [],
          scope,
          url: urlOf(destination),
          links: createLinks(owner, router),
        };
      });
    },

    source: (line) => sourceUrl(settings.sourceLink, file.path, line),

    renderTag(tag) {
      const rule = settings.tags.get(tag.tag);
      const report = (code: DiagnosticCode, message: string): void =>
        reader.report(diagnose(code, message, file.path, tag.loc?.start));
      if (rule?.partial) return router.template('md', rule.partial, { tag });
      if (rule?.render) return callRender(rule.render, tag, (message) => report('template-error', message));
      if (rule?.syntax !== 'layout') return undefined;
      const url = image(localImageOf(tag, settings.tags) ?? '');
      const placed = url ? { ...tag, extras: [escapeUrl(url), ...(tag.extras?.slice(1) ?? [])] } : tag;
      return renderLayoutTag(placed, (message) => report('malformed-tag', message));
    },
  };
}

function callRender(
  render: (tag: Tag) => string,
  tag: Tag,
  fail: (message: string) => void,
): string | undefined {
  try {
    const text: unknown = render(tag);
    if (typeof text === 'string' || text === undefined) return text;
    fail(`The render function of @${tag.tag} must return a string.`);
  } catch (error) {
    fail(`The render function of @${tag.tag} threw: ${messageOf(error)}`);
  }
  return undefined;
}
