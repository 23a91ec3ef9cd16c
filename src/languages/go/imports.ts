/**
 * Reads a Go file's package clause and its imports.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import type { Code } from '../../extract/scanner/code.js';
import type { Binding } from '../../model/docs.js';

const packageClause = /^[ \t]*package[ \t]+([\p{L}\p{N}_]+)/mu;
const importKeyword = /^import\b[ \t]*/gm;
/** The name that an import gives, if any, and its path, which is a run of quotes in the mask. */
const importSpec = /(?<![\p{L}\p{N}_])(?:([\p{L}\p{N}_]+|\.)[ \t]*)?("+)/gu;

/** Adds a file's package and imports to its reading. */
export function addImports(reading: Reading, { text, mask, partners }: Code): void {
  const imports: Binding[] = [];
  let end = 0;
  for (const { 0: keyword, index } of mask.matchAll(importKeyword)) {
    if (index < end) continue;
    const start = index + keyword.length;
    const lineEnd = mask.indexOf('\n', start);
    end = partners.get(start) ?? (lineEnd === -1 ? mask.length : lineEnd);
    for (const { 0: spec, 1: alias, 2: quotes = '', index: at } of mask
      .slice(start, end)
      .matchAll(importSpec)) {
      const specEnd = start + at + spec.length;
      const from = text.slice(specEnd - quotes.length + 1, specEnd - 1);
      const name = alias === '.' ? '*' : (alias ?? packageNameOf(from));
      // `C` is no package, but the C code above the import.
      if (name !== '_' && from !== 'C') imports.push({ name, original: '*', from });
    }
  }
  reading.namespace = packageClause.exec(mask)?.[1];
  reading.imports = imports;
}

/** The last name of an import path, without a major version: `yaml` for `gopkg.in/yaml.v3`, and `chi` for `x/chi/v5`. */
export function lastNameOf(importPath: string): string {
  const path = importPath.replace(/[/.]v(?:[2-9]|[1-9]\d+)$/, '');
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The name that a package has by convention. That of `github.com/mattn/go-isatty` is `isatty`. */
function packageNameOf(importPath: string): string {
  return lastNameOf(importPath)
    .replace(/^go-/, '')
    .replace(/[-.].*/, '');
}
