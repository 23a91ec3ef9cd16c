import { columnGaps, measureColumns } from '../../../comments/columns.js';
import { Markers, type BlockMarkers } from '../primitives.js';
import type { Transform } from './index.js';
import { mapTokens } from './map-tokens.js';

/** Makes a transform that lines up the gutter, and the tags, types, names and descriptions in columns. */
export default function align(markers: BlockMarkers = Markers): Transform {
  return (block) => {
    const lines = block.source.map(({ tokens }) => tokens);
    const margin = lines.findLast(({ delimiter }) => delimiter === markers.start)?.start.length ?? 0;
    const widths = measureColumns(lines);
    const stops = { tag: widths.tag + 1, type: widths.type + 1, name: widths.name + 1 };
    let inTags = false;

    return mapTokens(block, (tokens) => {
      const { delimiter, tag, type, name, description, end } = tokens;
      const isEmpty = tag + type + name + description === '';
      inTags ||= tag !== '';
      if (isEmpty && end === markers.end) return { start: ' '.repeat(margin + 1) };

      const hasMarker = delimiter === markers.start || delimiter === markers.delim;
      const gutter = {
        start: ' '.repeat(margin + indentOf(delimiter, markers)),
        delimiter: hasMarker ? delimiter : '',
        postDelimiter: isEmpty || (!inTags && description === '') ? '' : ' ',
      };
      if (!inTags) return gutter;
      const gaps = columnGaps(tokens, description !== '', stops);
      return { ...gutter, postTag: gaps.tag, postType: gaps.type, postName: gaps.name };
    });
  };
}

/** How far a line is indented beyond the opening marker, so that the stars line up. */
function indentOf(delimiter: string, markers: BlockMarkers): number {
  if (delimiter === markers.start) return 0;
  return delimiter === markers.delim ? 1 : 2;
}
