/**
 * The packages behind prose, as Node loads them: each when it is first needed.
 * @module
 */
import { createRequire } from 'node:module';
import type { HLJSApi, LanguageFn } from 'highlight.js';
import type MarkdownIt from 'markdown-it';
import type { ProseLibraries } from './prose.js';
import type { Xss } from './sanitize.js';
import { highlightScript } from './script.js';

const require = createRequire(import.meta.url);

/** highlight.js learns a language's other names only by loading it. These are the usual ones, by its file. */
const otherNames = {
  bash: 'sh shell zsh',
  cpp: 'c++ cc cxx h hpp',
  csharp: 'c# cs',
  delphi: 'pascal pas',
  haskell: 'hs',
  ini: 'toml',

  json: 'jsonc json5',
  kotlin: 'kt kts',
  markdown: 'md',
  objectivec: 'objc objective-c',
  ocaml: 'ml',
  protobuf: 'proto',
  python: 'py python3',
  ruby: 'rb',
  rust: 'rs',
  shell: 'console',

  xml: 'html svg vue svelte',
  yaml: 'yml',
};
const files = new Map(
  Object.entries(otherNames).flatMap(([file, names]) => names.split(' ').map((name) => [name, file])),
);

/** Some of its grammars take quadratic time on odd input. */
const longestHighlighted = 20_000;

/**
 * Each language has an instance to itself. In a shared one, HTML would colour its styles only once some other page
 * had loaded CSS, and a rebuild could differ from a clean build.
 */
const instances = new Map<string, HLJSApi | undefined>();

function highlight(code: string, name: string): string | undefined {
  const language = files.get(name.toLowerCase()) ?? name.toLowerCase();
  if (code.length > longestHighlighted || !/^[a-z\d-]+$/.test(language)) return undefined;
  if (/^(?:(?:java|type)script|[cm]?[jt]s|[jt]sx)$/.test(language)) return highlightScript(code);
  if (language === 'java') return highlightScript(code, language);
  if (!instances.has(language)) instances.set(language, instanceFor(language));
  return instances.get(language)?.highlight(code, { language, ignoreIllegals: true }).value;
}

function instanceFor(language: string): HLJSApi | undefined {
  let grammar: LanguageFn;
  try {
    grammar = require(`highlight.js/lib/languages/${language}`) as LanguageFn;
  } catch {
    return undefined;
  }
  const instance = (require('highlight.js/lib/core') as HLJSApi).newInstance();
  instance.registerLanguage(language, grammar);
  return instance;
}

/** For `createProse`. */
export const libraries: ProseLibraries = {
  markdownIt: () => require('markdown-it') as typeof MarkdownIt,
  xss: () => require('xss') as Xss,
  highlight,
};
