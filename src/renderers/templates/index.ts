/**
 * Finds and runs EJS templates. Comments reach a template only as data, so nothing in one is ever evaluated.
 * @module
 */
import { dirname, extname, isAbsolute, join, resolve } from 'node:path';
import { getOrCreate } from '../../model/collections.js';
import { builtInTemplates, compileTemplate, isBuiltIn, type Template } from './compile.js';
import { runtimeError, TemplateError } from './error.js';
import { allVariables, pickVariables, type Scope, type Variables } from './variables.js';

/** Where templates come from. A _set_ is the templates of one kind of output, such as `md`. */
export interface TemplateSettings {
  /** The user's folder of overrides, as an absolute path. */
  folder?: string;
  /** The set that files straight in that folder belong to. */
  mainSet: string;
  /** The variables that every template has. */
  globals: Variables;
  /** What to say when a built-in template fails, where the options show the cause. */
  builtInFailure?: string;
  /** Reads a file if it exists. */
  read: (file: string) => string | undefined;
  /** Hears of each file that a rendering depends on, also of overrides that are absent. */
  dependOn: (file: string) => void;
}

/** Renders the template `name` of a set. The name may also be an absolute path. */
export type RenderTemplate = (set: string, name: string, variables: Variables) => string;

/** A template as found under a name. */
interface ResolvedTemplate {
  template: Template;
  /** The files that were looked for, up to the one that was there. */
  tried: string[];
  /** The templates that it has included so far, by the names that it used. */
  partials: Map<string, ResolvedTemplate>;
}

/** Makes a renderer that looks each template up once. */
export function createTemplates(settings: TemplateSettings): RenderTemplate {
  const { globals, builtInFailure, dependOn } = settings;
  const resolved = new Map<string, ResolvedTemplate>();

  function find(set: string, name: string, includer?: string): ResolvedTemplate {
    const beside = includer && !isBuiltIn(includer) ? dirname(includer) : '';
    return getOrCreate(resolved, `${set}\0${name}\0${beside}`, () => search(set, name, beside, settings));
  }

  function render(set: string, { template, tried, partials }: ResolvedTemplate, scope: Scope): string {
    for (const file of tried) dependOn(file);
    const variables = template.reads
      ? pickVariables(template.reads, scope, globals)
      : allVariables(scope, globals);
    const include = (name: string, given: Variables = {}): string => {
      const partial = getOrCreate(partials, name, () => find(set, name, template.file));
      return render(set, partial, { variables: given, outer: scope });
    };
    // V8 takes a function that is written straight into a property for long-lived, and would keep the page's view too.
    variables.include = include;
    try {
      return template.run(variables);
    } catch (error) {
      if (builtInFailure && isBuiltIn(template.file) && !(error instanceof TemplateError))
        throw new TemplateError(builtInFailure, template.file);
      throw runtimeError(error, template.file);
    }
  }

  return (set, name, variables) => render(set, find(set, name), { variables, outer: undefined });
}

/** @param beside The folder of the user's template that includes this one, or the empty string. */
function search(set: string, name: string, beside: string, settings: TemplateSettings): ResolvedTemplate {
  const candidates = candidatesFor(set, name, beside, settings);
  for (const [at, file] of candidates.entries()) {
    const text = settings.read(file);
    if (text === undefined) continue;
    return { template: compileTemplate(file, text), tried: candidates.slice(0, at + 1), partials: new Map() };
  }
  const message = `There is no template "${name}".`;
  // Inside another template, EJS adds the line of the include to a plain error.
  throw beside ? new Error(message) : new TemplateError(message, candidates[0] as string);
}

/** The files that a name may stand for, best first: beside its includer, in the user's folder, or built in. */
function candidatesFor(
  set: string,
  name: string,
  beside: string,
  { folder, mainSet }: TemplateSettings,
): string[] {
  const file = extname(name) ? name : `${name}.ejs`;
  if (isAbsolute(file)) return [file];
  const candidates: string[] = [];
  if (beside) candidates.push(resolve(beside, file));
  if (folder) candidates.push(join(folder, set, file));
  if (folder && (set === mainSet || name.includes('/'))) candidates.push(join(folder, file));
  return [...candidates, join(builtInTemplates, set, file), join(builtInTemplates, file)];
}
