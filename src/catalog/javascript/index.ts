import { readSyntax } from '../../extract/javascript/syntax.js';
import { loadSpecOfFile } from '../../languages/table.js';
import type { Report } from '../../model/diagnostic.js';
import { createLocator } from '../../model/location.js';
import { createSourceCode } from '../code.js';
import type { Flags } from '../flags.js';
import type { Unit } from '../syntax.js';
import { readModule } from './declarations.js';

/** Lowers a script or a component. The flags are not needed yet: they are ordinary names, which binding evaluates. */
export function readScript(path: string, text: string, _: Flags, report: Report): Unit {
  const script = loadSpecOfFile(path)?.scriptOf?.(path, text);
  if (!script) throw new Error(`The language of ${path} has no scripts.`);
  const { statements, comments } = readSyntax(script.code, script.flavour, {
    report,
    position: createLocator(text),
  });
  return readModule(path, statements, createSourceCode(path, script.code, comments));
}
