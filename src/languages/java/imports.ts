/**
 * Reads the package and the imports of a Java file.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import type { Code } from '../../extract/scanner/code.js';
import type { Source } from '../../extract/source.js';
import type { Binding } from '../../model/docs.js';
import { dottedImportOf } from '../package-statements.js';

/** Its groups are the keyword and the name. It does not match `import module java.base;`. */
const statement = /\b(package|import)\s+(?:static\s+)?([^\s;]{1,500})\s*;/g;
/** An `exports` without `to`, which would limit it to some other modules. */
const exportsDirective = /\bexports\s+([^\s;]{1,500})\s*;/g;
const moduleHead = /\bmodule\s+([^\s;{]{1,500})\s*\{/;

/** Whether a path is that of the file that says which packages a Java module exports. */
export function isModuleInfo(path: string): boolean {
  return /(?:^|\/)module-info\.java$/.test(path);
}

/** Adds the package and the imports. */
export function readImports(reading: Reading, { mask }: Code, { path }: Source): void {
  const imports: Binding[] = [];
  reading.namespace = '';
  // Only the annotations of a package can have braces above the imports.
  const firstBrace = path.endsWith('package-info.java') ? -1 : mask.indexOf('{');
  const header = firstBrace === -1 ? mask : mask.slice(0, firstBrace);
  for (const [, keyword, name = ''] of header.matchAll(statement)) {
    if (keyword === 'package') reading.namespace = name;
    else imports.push(dottedImportOf(name));
  }
  reading.imports = imports;
  if (isModuleInfo(path)) readModuleInfo(reading, mask);
}

/**
 * The packages that a module exports count as imported whole. Its comment describes the outermost of them, or else the
 * package that has the module's name.
 */
function readModuleInfo(reading: Reading, mask: string): void {
  const exported = [...mask.matchAll(exportsDirective)].map(([, name = '']) => name);
  for (const name of exported) reading.imports?.push({ name, original: '*', from: name });
  const [outermost] = exported.toSorted((a, b) => a.split('.').length - b.split('.').length);
  reading.namespace = outermost ?? moduleHead.exec(mask)?.[1] ?? '';
}
