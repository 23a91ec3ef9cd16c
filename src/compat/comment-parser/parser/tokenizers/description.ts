import { Markers, type BlockMarkers, type Line } from '../../primitives.js';
import type { Tokenizer } from './index.js';

/** Joins what is left in the `description` tokens of some lines. */
export type Joiner = (lines: Line[], markers?: BlockMarkers) => string;

/** `compact` joins trimmed lines with spaces; `preserve` keeps line breaks, and indentation past one space. */
export type Spacing = 'compact' | 'preserve' | Joiner;

/** Makes the tokenizer that takes the text that the other tokenizers have left as the description. */
export default function descriptionTokenizer(
  spacing: Spacing = 'compact',
  markers: BlockMarkers = Markers,
): Tokenizer {
  const join = getJoiner(spacing);
  return (spec) => {
    spec.description = join(spec.source, markers);
    return spec;
  };
}

/** The function that a spacing stands for. */
export function getJoiner(spacing: Spacing): Joiner {
  if (spacing === 'compact') return compact;
  if (spacing === 'preserve') return preserve;
  return spacing;
}

function compact(lines: Line[]): string {
  let joined = '';
  for (const { tokens } of lines) {
    const text = tokens.description.trim();
    if (text !== '') joined = joined === '' ? text : `${joined} ${text}`;
  }
  return joined;
}

function preserve(lines: Line[], markers: BlockMarkers = Markers): string {
  const first = lines[0]?.tokens;
  const last = lines.at(-1)?.tokens;
  // A first or last line that has nothing but its marker is left out, and so are the lines before the type's last.
  const opensOnly = first?.description === '' && first.delimiter === markers.start;
  const closesOnly = last?.description === '' && last.end.endsWith(markers.end);
  const body = lines.slice(opensOnly ? 1 : 0, closesOnly ? -1 : undefined);
  const typeEnd = body.findLastIndex(({ tokens }) => tokens.type !== '');
  return body
    .slice(Math.max(0, typeEnd))
    .map(
      ({ tokens }) => (tokens.delimiter ? tokens.postDelimiter.slice(1) : tokens.start) + tokens.description,
    )
    .join('\n');
}
