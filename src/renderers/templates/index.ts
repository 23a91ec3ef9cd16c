/**
 * Finds, compiles and runs EJS templates. Comments reach a template only as data, so nothing in one is ever evaluated.
 * @module
 */
import { createRequire } from 'node:module';
import { dirname, extname, isAbsolute, join, resolve } from 'node:path';
import ejs from 'ejs';
import { runtimeError, syntaxError, TemplateError } from './error.js';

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
  text: string;
  /** The only variables that it uses, where it says so. */
  names?: string[];
  run(locals: Locals): string;
}

/** A template as found under a name, with the partials that it has asked for. */
interface Found {
  template: Template;
  tried: string[];
  partials: Map<string, Found>;
}

/** The variables that one call gave, and those of its callers. */
interface Scope {
  locals: Locals;
  outer?: Scope;
}

const compiled = new Map<string, Template>();

/** Makes a renderer that looks each template up once. */
export function createTemplates({ folder, mainSet, globals, read, use }: TemplateSettings): RenderTemplate {
  const found = new Map<string, Found>();

  function find(set: string, name: string, from?: string): Found {
    const beside = from && !from.startsWith(builtInTemplates) ? dirname(from) : '';
    const key = `${set}\0${name}\0${beside}`;
    if (!found.has(key)) found.set(key, search(set, name, beside));
    return found.get(key) as Found;
  }

  function search(set: string, name: string, beside: string): Found {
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
      if (text !== undefined)
        return {
          template: compile(candidate, text),
          tried: candidates.slice(0, at + 1),
          partials: new Map(),
        };
    }
    const message = `There is no template "${name}".`;
    // Inside another template EJS adds the line of the include.
    throw beside ? new Error(message) : new TemplateError(message, candidates[0] ?? file);
  }

  function render(set: string, { template, tried, partials }: Found, scope: Scope): string {
    for (const file of tried) use(file);
    const variables = template.names ? pick(template.names, scope, globals) : flatten(scope, globals);
    variables.include = (name: string, locals: Locals = {}) => {
      if (!partials.has(name)) partials.set(name, find(set, name, template.file));
      return render(set, partials.get(name) as Found, { locals, outer: scope });
    };
    try {
      return template.run(variables);
    } catch (error) {
      throw runtimeError(error, template.file);
    }
  }

  return (set, name, locals) => render(set, find(set, name), { locals, outer: undefined });
}

function pick(names: readonly string[], innermost: Scope, globals: Locals): Locals {
  const variables: Locals = {};
  for (const name of names) {
    let scope: Scope | undefined = innermost;
    while (scope && !(name in scope.locals)) scope = scope.outer;
    variables[name] = (scope?.locals ?? globals)[name];
  }
  return variables;
}

function flatten({ locals, outer }: Scope, globals: Locals): Locals {
  return Object.assign(outer ? flatten(outer, globals) : (Object.create(globals) as Locals), locals);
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
    const template = { file, text, names, run: ejs.compile(text, options) };
    compiled.set(file, template);
    return template;
  } catch (error) {
    throw syntaxError(error, file, text);
  }
}
