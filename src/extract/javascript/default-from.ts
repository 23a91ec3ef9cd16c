/**
 * Reads `export Chip from './chip'` and `export default from './chip'`. They are no standard, so oxc refuses them, but
 * many projects that Babel builds have them.
 * @module
 */
import type { Program } from 'oxc-parser';

/** Its group is the exported name. Braces can take the place of the spaces around it, so no offset changes. */
const defaultFrom = /^export ([\w$]+) from(?= *['"])/gm;

/** The code with each such statement as `export{Chip}from './chip'`, and the offsets at which they start. */
export function respellDefaultFrom(code: string): { code: string; starts: Set<number> } {
  const starts = new Set<number>();
  const respelled = code.replace(defaultFrom, (_, name: string, start: number) => {
    starts.add(start);
    return `export{${name}}from`;
  });
  return { code: respelled, starts };
}

/** Makes the respelled statements of a tree export the default of their modules again. */
export function restoreDefaultFrom({ body }: Program, starts: ReadonlySet<number>): void {
  for (const statement of body) {
    if (statement.type !== 'ExportNamedDeclaration' || !starts.has(statement.start)) continue;
    for (const specifier of statement.specifiers) {
      const { start, end } = specifier.local;
      specifier.local = { type: 'Identifier', name: 'default', start, end };
    }
  }
}
