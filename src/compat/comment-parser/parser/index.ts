import { Markers, type Block, type BlockMarkers } from '../primitives.js';
import blockParser, { type Options as BlockOptions } from './block-parser.js';
import { findBlocks } from './lines.js';
import specParser from './spec-parser.js';
import description, { getJoiner, type Spacing } from './tokenizers/description.js';
import type { Tokenizer } from './tokenizers/index.js';
import name from './tokenizers/name.js';
import tag from './tokenizers/tag.js';
import type from './tokenizers/type.js';

/** The options of `parse`. */
export interface Options extends BlockOptions {
  /** The number of the first line. The default is 0. */
  startLine: number;
  /** How the lines of a description are joined. The default is `compact`. */
  spacing: Spacing;
  markers: BlockMarkers;
  /** The default is tag, type, name and description. */
  tokenizers: Tokenizer[];
}

/** Finds and parses the comments of a text. */
export type Parser = (source: string) => Block[];

/** Makes a parser. It keeps nothing from one text to the next. */
export default function getParser({
  startLine = 0,
  fence,
  spacing = 'compact',
  markers = Markers,
  // As in the original, a function given as `spacing` also gets the parts of each type.
  tokenizers = [tag(), type(spacing as Parameters<typeof type>[0]), name(), description(spacing)],
}: Partial<Options> = {}): Parser {
  if (startLine < 0 || startLine % 1 > 0) throw new Error('Invalid startLine');
  const splitSections = blockParser({ fence });
  const readSpec = specParser({ tokenizers });
  const join = getJoiner(spacing);

  return (text) =>
    findBlocks(text, startLine, markers).map((source) => {
      const sections = splitSections(source);
      const block: Block = { description: '', tags: [], source, problems: [] };
      for (const section of sections.slice(1)) {
        const spec = readSpec(section);
        block.tags.push(spec);
        for (const problem of spec.problems) block.problems.push(problem);
      }
      block.description = join(sections[0] ?? [], markers);
      return block;
    });
}
