/**
 * Joins what plugins bring to what the options give. Each part is wrapped, so that its errors name its plugin.
 * @module
 */
import type { TagDefinition } from '../comments/tag-table.js';
import type { Language } from '../extract/language.js';
import type { NamedTransform } from '../extract/transforms.js';
import { defineLanguage } from '../languages/user-language.js';
import type { Report } from '../model/diagnostic.js';
import { messageOf } from '../model/errors.js';
import type { Options } from './options.js';
import type { PageOutput, ProjectOutput } from './plugin.js';

/** The user's own languages, and then those of plugins. The first that claims a file reads it. */
export function languagesOf({ languages = [], plugins = [] }: Options): Language[] {
  const ofPlugins = plugins.flatMap(({ name, languages = [] }) =>
    languages.map((definition) => languageOfPlugin(name, defineLanguage(definition))),
  );
  return [...languages.map(defineLanguage), ...ofPlugins];
}

function languageOfPlugin(plugin: string, language: Language): Language {
  return {
    ...language,
    read(source) {
      const report: Report = (code, message, at) => {
        const origin = code === 'language-hook-failed' ? ` (from the plugin "${plugin}")` : '';
        source.report(code, message + origin, at);
      };
      return language.read({ ...source, report });
    },
  };
}

/** The tags of plugins, and then the user's own. A later one overrules an earlier one of its name. */
export function tagsOf({ tags = [], plugins = [] }: Options): TagDefinition[] {
  return [...plugins.flatMap(({ name, tags = [] }) => tags.map((tag) => tagOfPlugin(name, tag))), ...tags];
}

function tagOfPlugin(plugin: string, definition: TagDefinition): TagDefinition {
  const { render, children } = definition;
  const wrapped = { ...definition };
  if (children) wrapped.children = children.map((child) => tagOfPlugin(plugin, child));
  if (!render) return wrapped;

  wrapped.render = (tag) => {
    try {
      const markdown: unknown = render(tag);
      if (typeof markdown !== 'string' && markdown !== undefined) throw new Error('it must return a string');
      return markdown as string;
    } catch (error) {
      throw new Error(`${messageOf(error)} (from the plugin "${plugin}")`, { cause: error });
    }
  };
  return wrapped;
}

/** The transforms of plugins, in the order in which they run. */
export function transformsOf({ plugins = [] }: Options): NamedTransform[] {
  return plugins.flatMap(({ name, transform }) => (transform ? { plugin: name, transform } : []));
}

/** The options that decide how a source is read, other than tags. They are plain data unless they hold functions. */
export function readingOptionsOf(options: Options): Options {
  const { encoding, plainComments, languages, plugins } = options;
  return {
    encoding,
    plainComments,
    languages,
    plugins: plugins?.map(({ name, languages, transform }) => ({ name, languages, transform })),
  };
}

/** Whether an output is one file, and not one for each page. */
export function isProjectOutput(output: ProjectOutput | PageOutput): output is ProjectOutput {
  return (output as Partial<ProjectOutput>).path !== undefined;
}

/** The outputs of all plugins. */
export function outputsOf({ plugins = [] }: Pick<Options, 'plugins'>): (ProjectOutput | PageOutput)[] {
  return plugins.flatMap(({ outputs = [] }) => outputs);
}
