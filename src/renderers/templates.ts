/**
 * Finds, compiles and runs EJS templates. Comments reach a template only as data, so nothing in one is ever evaluated.
 * @module
 */
import { createRequire } from 'node:module';
import { dirname, extname, isAbsolute, join, resolve } from 'node:path';
import ejs from 'ejs';
import { runtimeError, syntaxError, TemplateError } from './template-error.js';

/** The folder of the templates and assets that docspout ships. */
export const builtInTemplates = join(
  dirname(createRequire(import.meta.url).resolve('docspout/package.json')),
  'templates',
);

/** A template's variables. */
export type Locals = Record<string, unknown>;

/** Where templates come from. */
export interface TemplateSettings {
  /** The user's folder of overrides, as an absolute path. */
  folder?: string;
  /** The set that files straight in that folder belong to. */
  mainSet: string;
  /** Variables that every template has. */
  globals: Locals;
  /** Reads a file if it exists. */
  read: (file: string) => string | undefined;
  /** Hears of each file that a rendering rests on, also of overrides that are absent. */
  use: (file: string) => void;
}

/** Renders the template `name` of a set such as `md`. The name may also be an absolute path. */
export type RenderTemplate = (set: string, name: string, locals: Locals) => string;

interface Template {
  file: string;
  run(locals: Locals): string;
}

const compiled = new Map<string, Template & { text: string }>();

/** Makes a renderer that looks each template up once. */
export function createTemplates({ folder, mainSet, globals, read, use }: TemplateSettings): RenderTemplate {
  const found = new Map<string, Template & { tried: string[] }>();

  function find(set: string, name: string, beside: string): Template & { tried: string[] } {
    const file = extname(name) ? name : `${name}.ejs`;
    const candidates = isAbsolute(file)
      ? [file]
      : [
          ...(beside ? [resolve(beside, file)] : []),
          ...(folder
            ? [
                join(folder, set, file),
                ...(set === mainSet || name.includes('/') ? [join(folder, file)] : []),
              ]
            : []),
          join(builtInTemplates, set, file),
          join(builtInTemplates, file),
        ];
    for (const [at, candidate] of candidates.entries()) {
      const text = read(candidate);
      if (text !== undefined) return { ...compile(candidate, text), tried: candidates.slice(0, at + 1) };
    }
    const message = `There is no template "${name}".`;
    // Inside another template EJS adds the line of the include.
    throw beside ? new Error(message) : new TemplateError(message, candidates[0] ?? file);
  }

  function render(set: string, name: string, locals: Locals, outer: Locals, from = ''): string {
    const beside = from.startsWith(builtInTemplates) ? '' : from;
    const key = beside ? `${set}/${name}\0${beside}` : `${set}/${name}`;
    let template = found.get(key);
    if (!template) found.set(key, (template = find(set, name, beside && dirname(beside))));
    const { file, tried } = template;
    tried.forEach(use);
    const scope = Object.assign(Object.create(outer) as Locals, locals);
    scope.include = (partial: string, more: Locals = {}) => render(set, partial, more, scope, file);
    try {
      return template.run(scope);
    } catch (error) {
      throw runtimeError(error, file);
    }
  }

  return (set, name, locals) => render(set, name, locals, globals);
}

function compile(file: string, text: string): Template {
  const known = compiled.get(file);
  if (known?.text === text) return known;
  // A built-in template lists its variables in its first comment, which spares it EJS's slow `with` block.
  const names = file.startsWith(builtInTemplates)
    ? /^<%# Uses ([\w, ]+)\./.exec(text)?.[1]?.split(', ')
    : undefined;
  const options = {
    filename: file,
    unsafePrototypeLocals: true,
    ...(names && { _with: false, destructuredLocals: [...names, 'include'] }),
  };
  try {
    const template = { file, text, run: ejs.compile(text, options) };
    compiled.set(file, template);
    return template;
  } catch (error) {
    throw syntaxError(error, file, text);
  }
}
