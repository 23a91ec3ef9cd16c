/**
 * The packages behind prose, as Node loads them: each when it is first needed.
 * @module
 */
import type { HLJSApi, LanguageFn } from 'highlight.js';
import type MarkdownIt from 'markdown-it';
import { highlightingOf } from '../../languages/fences.js';
import { getOrCreate } from '../../model/collections.js';
import { load } from '../../platform/load.js';
import type { ProseLibraries } from './prose.js';
import type { Xss } from './sanitize.js';
import { highlightScript } from './script.js';

/** Longer code gets no colours, since some grammars of highlight.js take quadratic time on odd input. */
const longestHighlighted = 20_000;

/**
 * Each language has an instance of highlight.js to itself. In a shared one, HTML would colour its styles only once some
 * other page had loaded CSS, and a rebuild could differ from a clean build.
 */
const instances = new Map<string, HLJSApi | undefined>();

/** The HTML of some code, or nothing where the name after the fence is that of no known language. */
function highlight(code: string, fence: string): string | undefined {
  if (code.length > longestHighlighted) return undefined;
  const highlighting = highlightingOf(fence);
  if (typeof highlighting !== 'string') return highlightScript(code, highlighting);

  // The name comes from a comment, and becomes part of the path of a module.
  if (!/^[a-z\d-]+$/.test(highlighting)) return undefined;
  const instance = getOrCreate(instances, highlighting, () => createInstance(highlighting));
  return instance?.highlight(code, { language: highlighting, ignoreIllegals: true }).value;
}

function createInstance(language: string): HLJSApi | undefined {
  let grammar: LanguageFn;
  try {
    grammar = load<LanguageFn>(`highlight.js/lib/languages/${language}`);
  } catch {
    return undefined;
  }
  const instance = load<HLJSApi>('highlight.js/lib/core').newInstance();
  instance.registerLanguage(language, grammar);
  return instance;
}

/** The argument of `createProse` in Node. */
export const libraries: ProseLibraries = {
  markdownIt: () => load<typeof MarkdownIt>('markdown-it'),
  xss: () => load<Xss>('xss'),
  highlight,
};
