/**
 * Everything that a page learns from outside its own source is a question with a short answer. A page is rendered
 * again only when one of its answers has changed.
 * @module
 */
import type { Entry } from '../api/pages/outline.js';
import { digest } from '../platform/digest.js';
import { findAncestors } from '../api/inheritance.js';
import { entriesOf, type Linked } from '../api/pages/link.js';
import type { Page } from '../api/pages/page.js';
import { declared, resolveModule, symbolsOf, type Found } from '../api/modules.js';
import { memoize, type SourceFile } from './source-file.js';

/** A question's first character is its kind. One about a file on disk is just the file's absolute path. */
export const Kind = {
  /** Where a link's target is. */
  link: '\x01',
  /** Where a type is. */
  type: '\x02',
  /** Which symbols one inherits from. */
  ancestors: '\x03',
  /** What a symbol's comment says. */
  comment: '\x04',
  /** What the whole project is. */
  project: '\x05',
  /** Which files some globs match. */
  glob: '\x06',
} as const;

/** The answer to a link or a type. */
export type Destination =
  | { route: string; anchor: string }
  | { problem: 'missing' | 'hidden' }
  | { problem: 'ambiguous'; paths: string[] };

/** The answer about ancestors. */
export type Ancestry = { path: string; scope: string; destination: Destination }[];

/** Puts a question into words. */
export function question(kind: (typeof Kind)[keyof typeof Kind], ...parts: string[]): string {
  return kind + parts.join('\0');
}

/** The parts of a question. */
export function partsOf(asked: string): string[] {
  return asked.slice(1).split('\0');
}

/** Whether a question is about a file on disk. */
export function isFileQuestion(asked: string): boolean {
  return asked >= ' ';
}

/** Whether the disk answers a question, and not the sources. */
export function isAboutDisk(asked: string): boolean {
  return isFileQuestion(asked) || asked.startsWith(Kind.glob);
}

/** A digest of all the sources, given in order. */
export function stateOf(files: Iterable<SourceFile>): string {
  return digest([...files].map(({ path, relative, revision }) => `${path}\0${relative}\0${revision}`).join());
}

/** Answers a question about the sources, as JSON. */
export function answerFromSources(asked: string, linked: Linked): string {
  if (asked === Kind.project) return stateOf(linked.files.values());
  const [path = '', scope = '', name = ''] = partsOf(asked);
  const file = linked.files.get(path);
  if (!file) return 'null';

  switch (asked[0]) {
    case Kind.link:
      return JSON.stringify(findLink(linked, file, scope, name));
    case Kind.type: {
      const found = linked.index.findType(file, scope, name);
      return found ? JSON.stringify(destinationOf(linked, [found])) : 'null';
    }
    case Kind.ancestors: {
      const heir = declared(file, scope);
      const ancestors = heir ? findAncestors(linked.index, heir) : [];
      return JSON.stringify(
        ancestors.map((found) => ({
          path: found.file.path,
          scope: found.scope,
          destination: destinationOf(linked, [found]),
        })),
      );
    }
    default: {
      const said = declared(file, scope)?.symbols.map(({ doc, params, returns, type }) => [
        doc?.description,
        doc?.tags.map(({ loc, ...tag }) => tag),
        params,
        returns,
        type,
      ]);
      return digest(JSON.stringify(said ?? null));
    }
  }
}

const pagesByTitle = memoize(
  ({ pages }: Linked) => new Map([...pages.values()].reverse().map((page) => [page.title, page])),
);

function findLink(linked: Linked, file: SourceFile, scope: string, target: string): Destination {
  if (!/^\.\.?\//.test(target)) {
    const found = linked.index.findName(file, scope, target);
    const page = found.length === 0 && pagesByTitle(linked).get(target.replace(/^module:/, ''));
    return page ? { route: page.route, anchor: page.anchor } : destinationOf(linked, found, target);
  }
  const [specifier = '', name] = target.split('#');
  const module = resolveModule(linked.files, file, specifier);
  if (!module) return { problem: 'missing' };
  return destinationOf(
    linked,
    name ? linked.index.findName(module, '', name) : [{ file: module, scope: '', symbols: [] }],
    name,
  );
}

function destinationOf({ pages }: Linked, candidates: readonly Found[], target = ''): Destination {
  const shown: { path: string; route: string; anchor: string }[] = [];
  for (const found of candidates) {
    const page = pages.get(found.file.path);
    const entry = page && found.scope ? entryOf(page, found, target.includes('#')) : page;
    if (page && entry) shown.push({ path: found.file.path, route: page.route, anchor: entry.anchor });
    // A warning names no more.
    if (shown.length === 3) break;
  }
  const [first] = shown;
  if (!first) return { problem: candidates.length > 0 ? 'hidden' : 'missing' };
  return shown.length === 1
    ? { route: first.route, anchor: first.anchor }
    : { problem: 'ambiguous', paths: shown.map(({ path }) => path) };
}

/** `Cart#add` is the instance's member, and `Cart.add` the static one, where there are both. */
function entryOf(page: Page, { file, scope, symbols }: Found, ofInstance: boolean): Entry | undefined {
  const kinds = new Set(symbols.map(({ kind }) => kind));
  // The model may have been packed and unpacked since the symbols were found.
  const entries = entriesOf(page.outline);
  const shown = (symbolsOf(file).get(scope) ?? []).filter(
    (each) => kinds.has(each.kind) && entries.has(each),
  );
  const symbol =
    shown.find(({ modifiers }) => (modifiers?.includes('static') === true) !== ofInstance) ?? shown[0];
  return symbol && entries.get(symbol);
}
