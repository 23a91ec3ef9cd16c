import type { Line, Spec } from '../primitives.js';
import { seedSpec } from '../util.js';
import type { Tokenizer } from './tokenizers/index.js';

/** How a tag is read. */
export interface Options {
  tokenizers: Tokenizer[];
}

/** Turns a section into a tag. */
export type Parser = (source: Line[]) => Spec;

/** Makes a parser that runs tokenizers in turn, until one meets a critical problem. */
export default function getParser({ tokenizers }: Options): Parser {
  return (source) => {
    let spec = seedSpec();
    spec.source = source;
    for (const tokenize of tokenizers) {
      spec = tokenize(spec);
      if (spec.problems.at(-1)?.critical) break;
    }
    return spec;
  };
}
