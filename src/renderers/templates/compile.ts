import { join, sep } from 'node:path';
import { packageFolder } from '../../platform/package.js';
import { loadEjs } from './ejs.js';
import { syntaxError } from './error.js';
import { standardVariables, type Variables } from './variables.js';

/** The folder of the templates and assets that docspout ships. */
export const builtInTemplates = join(packageFolder, 'templates');

/** A compiled template. */
export interface Template {
  /** Absolute. */
  file: string;
  text: string;
  /** The only variables that it reads, where that is known. */
  reads?: string[];
  run(variables: Variables): string;
}

/** The last version of each template that this process has compiled. */
const compiled = new Map<string, Template>();

/** Whether a file is one that docspout ships. */
export function isBuiltIn(file: string): boolean {
  return file.startsWith(builtInTemplates + sep);
}

/**
 * Compiles a template, unless that has been done.
 * @throws {TemplateError} For a syntax error.
 */
export function compileTemplate(file: string, text: string): Template {
  const known = compiled.get(file);
  if (known?.text === text) return known;
  const template = isBuiltIn(file) ? compileBuiltIn(file, text) : compilePlain(file, text);
  compiled.set(file, template);
  return template;
}

function compilePlain(file: string, text: string): Template {
  try {
    return { file, text, run: loadEjs().compile(text, optionsFor(file)) };
  } catch (error) {
    throw syntaxError(error, file, text);
  }
}

/**
 * Gives the same output as `compilePlain`, which costs a build about 6% more: EJS finds variables through a
 * `with` block, which V8 cannot optimize. A shipped template reads only standard variables, so those that it
 * mentions are bound before it runs. The braces let it declare a variable of the same name, as `with` would.
 */
function compileBuiltIn(file: string, text: string): Template {
  const words = new Set(text.match(/(?<![\w.])\w+|(?<=\.\.\.)\w+/g));
  const reads = standardVariables.filter((name) => words.has(name));
  const options = { ...optionsFor(file), _with: false, destructuredLocals: [...reads, 'include'] };
  return { file, text, reads, run: loadEjs().compile(`<% { %>${text}<% } %>`, options) };
}

/** By default EJS copies the own properties of the variables, which would lose the globals that they inherit. */
function optionsFor(file: string): { filename: string; unsafePrototypeLocals: boolean } {
  return { filename: file, unsafePrototypeLocals: true };
}
