/**
 * The interface of the `comment-parser` package, with its results, quirks included. It runs in browsers too.
 * @module
 */
import getParser, { type Options } from './parser/index.js';
import description from './parser/tokenizers/description.js';
import name from './parser/tokenizers/name.js';
import tag from './parser/tokenizers/tag.js';
import type from './parser/tokenizers/type.js';
import type { Block } from './primitives.js';
import getStringifier from './stringifier/index.js';
import align from './transforms/align.js';
import crlf from './transforms/crlf.js';
import indent from './transforms/indent.js';
import { flow } from './transforms/index.js';
import { rewireSource, rewireSpecs, seedBlock, seedTokens } from './util.js';

export * from './primitives.js';
export { default as inspect } from './stringifier/inspect.js';

const defaultParser = getParser();

/** Finds and parses the comments of a text. */
export function parse(source: string, options?: Partial<Options>): Block[] {
  return (options ? getParser(options) : defaultParser)(source);
}

/** Writes a comment from its tokens. */
export const stringify = getStringifier();

/** Factories of the functions that change how a comment is written. */
export const transforms = { flow, align, indent, crlf };

/** Factories of the functions that read a tag's fields. */
export const tokenizers = { tag, type, name, description };

/** What custom tokenizers and transforms build on. */
export const util = { rewireSpecs, rewireSource, seedBlock, seedTokens };
