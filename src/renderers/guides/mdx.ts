/**
 * Removes the parts of an MDX file that are meant for its compiler, and not for its reader.
 * @module
 */
import { mapProse } from '../../text/blocks.js';
import { mapOutsideSpans } from '../../text/markdown.js';

/** As in MDX, a paragraph that starts with `import` or `export` is code down to the next blank line. */
const statements = /(?:import|export)(?<=(?:^\n?|\n[ \t]*\n)\w+) .*(?:\n[ \t]*\S.*)*/g;

/** Leaves out the imports and exports, and turns each comment into one of HTML. Every line keeps its number. */
export function withoutMdxCode(markdown: string): string {
  return mapProse(markdown, (prose) => {
    const text = prose.replace(statements, (code) => code.replace(/[^\n]/g, ''));
    return mapOutsideSpans(text, (part) => part.replaceAll('{/*', '<!--').replaceAll('*/}', '-->'));
  });
}
