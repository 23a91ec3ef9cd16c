/**
 * Runs the `read` function of a user's language, which does all the work of an engine.
 * @module
 */
import { copyChecked } from '../model/check-model.js';
import type { DocComment, FileDocs } from '../model/docs.js';
import { messageOf, requireSynchronous } from '../model/errors.js';
import type { Location, Span } from '../model/location.js';
import type { Reading } from './language.js';
import type { Source } from './source.js';

/** Reads a file with a parser of your own. A symbol needs only what its code says: its tags are merged in later. */
export type ReadSource = (
  source: SourceText,
) => Partial<Pick<FileDocs, 'namespace' | 'module' | 'symbols' | 'comments' | 'imports' | 'reexports'>>;

/** A file, as a language's `read` function gets it. A span has offsets into `text`, and its end is exclusive. */
export interface SourceText {
  /** From the project root, with forward slashes. */
  path: string;
  /** The whole file, with `\n` line ends. */
  text: string;
  /** The lines and columns of a span. */
  locate(span: Span): Location;
  /** Parses the comment that fills a span, markers included. Without `close` it is a run of line comments. */
  comment(span: Span, markers: { open: string; close?: string }): DocComment;
  /** Warns of code that could not be read. */
  warn(message: string, offset: number): void;
}

/** What the function finds. If it throws or gives something else, that is reported, and the file has no symbols. */
export function readWithHook(source: Source, language: string, read: ReadSource): Reading {
  const given: SourceText = {
    path: source.path,
    text: source.text,
    locate: (span) => source.locate(span),
    comment: (span, markers) => source.comment(span, markers),
    warn: (message, offset) => source.report('unparsed-code', message, source.position(offset)),
  };
  try {
    const result: unknown = requireSynchronous(read(given));
    if (typeof result !== 'object' || result === null || Array.isArray(result))
      throw new Error('it must return an object such as { symbols }');
    return copyChecked({ symbols: [], comments: [], ...result, language, diagnostics: [] });
  } catch (error) {
    source.report('language-hook-failed', `The read function of "${language}" failed: ${messageOf(error)}`);
    return { symbols: [], comments: [] };
  }
}
