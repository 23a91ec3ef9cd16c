import { Markers, type BlockMarkers, type Line } from '../primitives.js';
import { addLine, opensBlock } from './lines.js';

/** Where and how comments are written. */
export interface Options {
  /** The number of the first line. The default is 0. */
  startLine: number;
  markers: BlockMarkers;
}

/** Takes the next line of a text. It gives a comment's lines at the one that closes it, and otherwise `null`. */
export type Parser = (source: string) => Line[] | null;

/** Makes a parser that is fed a line at a time. */
export default function getParser({ startLine = 0, markers = Markers }: Partial<Options> = {}): Parser {
  let block: Line[] = [];
  let next = startLine;
  return (source) => {
    const number = next++;
    if (block.length === 0 && !opensBlock(source, markers)) return null;
    if (!addLine(block, source, number, markers)) return null;
    const closed = block;
    block = [];
    return closed;
  };
}
