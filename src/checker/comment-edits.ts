/**
 * Recognizes the edits that cannot change what the compiler has answered. Someone who writes docs in watch mode changes
 * only comments, and should not have to wait for the compiler.
 * @module
 */
import { isUtf8 } from 'node:buffer';
import type { SourceFile } from '../api/source-file.js';
import { isHiddenByTag, isShown } from '../api/visibility.js';
import type { DocComment, FileDocs } from '../model/docs.js';
import { createOffsetFinder } from '../model/location.js';
import { allComments, commentId, walkSymbols } from '../model/symbols.js';
import type { Settings } from '../options/settings.js';
import { findGaps } from './gaps.js';
import type { FileAnswers } from './questions.js';

/** One version of a script. */
export interface ScriptVersion {
  file: SourceFile;
  bytes: Uint8Array;
}

/** The tags that steer the compiler in a TypeScript file. */
const pragma = /@(?:jsx|ts-)/;

/**
 * The names of the members in some answers. Each of those members has a copy of the comment on its declaration.
 * @param answers The JSON of each source's answers.
 */
export function namesOfInferredMembers(answers: readonly string[]): Set<string> {
  const all = answers.flatMap((json) => Object.values((JSON.parse(json) as FileAnswers).answers));
  return new Set(all.flatMap(({ members = [] }) => members.map(({ name }) => name)));
}

/**
 * Whether two versions of a script would be asked the same questions, and would give the same answers.
 * @param copiedNames The names whose comments the answers may have copied.
 */
export function differsOnlyInComments(
  before: ScriptVersion,
  after: ScriptVersion,
  copiedNames: ReadonlySet<string>,
  settings: Settings,
): boolean {
  if (!isUtf8(before.bytes) || !isUtf8(after.bytes)) return false;
  const hasSameCode = codeOf(before, copiedNames) === codeOf(after, copiedNames);
  return hasSameCode && questionKeyOf(before.file, settings) === questionKeyOf(after.file, settings);
}

/** Covers the ways in which comments decide what is asked: a tag may declare a symbol, give it a type, or hide it. */
function questionKeyOf({ docs }: SourceFile, settings: Settings): string {
  const symbols: unknown[] = [];
  walkSymbols(docs.symbols, (symbol) =>
    symbols.push([symbol.name, symbol.kind, symbol.type, symbol.extends, isShown(symbol, settings)]),
  );
  const gaps = findGaps(docs, settings).map(({ loc, ...question }) => question);
  return JSON.stringify([isHiddenByTag(docs.module, settings), symbols, gaps]);
}

/** The text of a script, without the doc comments that the compiler makes no use of. */
function codeOf({ file, bytes }: ScriptVersion, copiedNames: ReadonlySet<string>): string {
  const text = new TextDecoder().decode(bytes);
  const offsetOf = createOffsetFinder(text);
  const isTypeScript = /\.[cm]?tsx?$/i.test(file.path);
  let code = '';
  let from = 0;
  for (const { loc } of commentsNotCopied(file.docs, copiedNames)) {
    const start = offsetOf(loc.start);
    const comment = text.slice(start, offsetOf(loc.end));
    const isOneDocComment = comment.startsWith('/**') && comment.indexOf('*/') === comment.length - 2;
    if (start < from || !isOneDocComment || pragma.test(comment)) continue;
    // In JavaScript the tags give types, so only the description before them is left out.
    const tags = isTypeScript ? '' : comment.replace(/^[^@]*/, '');
    code += text.slice(from, start).trimStart() + tags;
    from = start + comment.length;
  }
  return code + text.slice(from).trimStart();
}

/** The comment of a constructor counts as copied, since its `@param` tags describe the properties that it declares. */
function commentsNotCopied(docs: FileDocs, copiedNames: ReadonlySet<string>): DocComment[] {
  const copied = new Set<string>();
  walkSymbols(docs.symbols, ({ name, localName = name, kind, params = [], doc, overview }) => {
    const names = kind === 'constructor' ? params.map((param) => param.name) : [name, localName];
    if (!names.some((each) => copiedNames.has(each))) return;
    for (const comment of [doc, overview]) if (comment) copied.add(commentId(comment));
  });
  return allComments(docs).filter((comment) => !copied.has(commentId(comment)));
}
