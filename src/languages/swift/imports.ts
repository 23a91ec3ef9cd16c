/**
 * Reads the imports of a Swift file.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import type { Code } from '../../extract/scanner/code.js';
import type { Source } from '../../extract/source.js';
import type { Binding } from '../../model/docs.js';
import { pattern } from '../../text/pattern.js';

/** Such as `@_exported` and `public`. */
const leadingWords = /(?<leading>(?:(?:@\w+(?:\(\w*\))?|[a-z]+)[ \t]+){0,4})/;
/** The `struct` of `import struct Shop.Cart`. */
const declarationKind = /(?<kind>typealias|struct|class|enum|protocol|let|var|func)[ \t]+/;
const importStatement = pattern('gm')`^[ \t]*${leadingWords}import[ \t]+${declarationKind}?(?<path>[\w.]+)`;

/** Adds a file's imports to its reading. One with `@_exported` is a re-export. */
export function readImports(reading: Reading, { mask }: Code, source: Source): void {
  const imports: Binding[] = [];
  const reexports: Binding[] = [];
  for (const { groups: { leading = '', kind, path = '' } = {}, index } of mask.matchAll(importStatement)) {
    const steps = path.split('.');
    const name = kind ? (steps.at(-1) as string) : '*';
    const binding = { name, original: name, from: steps[0] };
    if (leading.includes('@_exported')) reexports.push({ ...binding, line: source.position(index).line });
    else imports.push(binding);
  }
  reading.imports = imports;
  reading.reexports = reexports;
}
