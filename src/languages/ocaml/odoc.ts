import { codeSpan } from '../../text/markdown.js';
import type { Dialect } from '../../comments/parse.js';
import { fenceBetween } from '../../comments/dialects/delimited.js';
import { mapProseRuns, mapTags, placed, textOf } from '../../comments/dialects/lines.js';
import { ref } from '../../comments/dialects/links.js';

const code = /(?<!\\)\[((?:[^[\]]|\[(?:[^[\]]|\[[^[\]]*\])*\]){1,500})\]/;

/** Reads the markup of odoc and ocamldoc: `[code]`, `{[ blocks ]}`, `{!names}`, `{b bold}` and `{1 headings}`. */
export const odocDialect: Dialect = (lines) => {
  const fenced = fenceBetween(
    fenceBetween(lines, /\{(?:@\w+)?\[/, /\]\}/, 'ocaml'),
    /\{v(?=\s|$)/,
    /(?<!\S)v\}/,
    '',
  );
  const tagged = mapTags(fenced, (name, rest) => {
    // These steer the layout of odoc's own site.
    if (/^(?:inline|open|closed|canonical)$/.test(name)) return '';
    return name === 'raise' || name === 'raises' ? `@throws ${rest.replace(/^[\w.]+/, '{$&}')}` : undefined;
  });
  return mapProseRuns(tagged, (run) => {
    const parts = textOf(run).split(code);
    const text = parts.map((part, at) => (at % 2 ? codeSpan(part) : part)).join('');
    return placed(braceMarkup(text), run);
  });
};

function braceMarkup(text: string): string {
  return text
    .replace(/\{\{([!:])([^{}]+)\}([^{}]*)\}/g, (_, sort: string, target: string, label: string) =>
      sort === ':' ? `[${label.trim()}](${target.trim()})` : ref(nameOf(target), label),
    )
    .replace(/\{!([^{}]+)\}/g, (_, target: string) => ref(nameOf(target)))
    .replace(/\{([bie]|[0-5])(?::[\w-]+)?\s([^{}]*)\}/g, (_, style: string, content: string) => {
      if (/\d/.test(style)) return `${'#'.repeat(Number(style) + 1)} ${content}`;
      return style === 'b' ? `**${content.trim()}**` : `*${content.trim()}*`;
    });
}

/** A reference may say what sort of thing it names: `val:map`, `module-List`. */
function nameOf(target: string): string {
  return target.replace(/\b(?:module|val|type|exception|section)[:-]/g, '');
}
