import { readSyntax } from '../../extract/javascript/syntax.js';
import { loadSpecOfFile } from '../../languages/index.js';
import type { Report } from '../../model/diagnostic.js';
import { createLocator } from '../../model/location.js';
import { openCode } from '../code.js';
import type { Flags } from '../flags.js';
import type { Unit } from '../syntax.js';
import { readModule } from './declarations.js';

/** Lowers a script or a component. Its flags are ordinary names, so binding evaluates them. */
export function readScript(path: string, text: string, _: Flags, report: Report): Unit {
  const script = loadSpecOfFile(path)?.scriptOf?.(path, text);
  if (!script) throw new Error(`The language of ${path} has no scripts.`);
  const { statements, comments } = readSyntax(script.code, script.flavour, {
    report,
    position: createLocator(text),
  });
  return readModule(path, statements, openCode(path, script.code, comments));
}
