/**
 * Links to declarations, as conventions write them.
 * @module
 */
import { maskSpans, oneLine } from '../../text/markdown.js';
import { isUrl } from '../../text/url.js';
import type { TextLine } from '../gutter.js';
import { mapProseRuns, placed, textOf } from './lines.js';

/** A link that never warns, since these conventions link to their platforms as freely as to the project. */
export function ref(target: string, label = ''): string {
  const text = oneLine(label).trim();
  return `{@ref ${oneLine(target).trim()}${text && text !== `\`${target}\`` ? ` ${text}` : ''}}`;
}

/** The text of a `@see` that starts with a name, with the name as a link. */
export function seeAlso(text: string): string {
  return text.replace(/^\\?[A-Za-z_#][\w.#:\\$]*(?:\([^()]*\))?(?=\s|$)/, (name) =>
    /[A-Z].*[a-z].*[A-Z]|[a-z][A-Z]|[#:\\(_]|\.\w/.test(name.slice(0, 100)) || name === text.trim()
      ? ref(name)
      : name,
  );
}

/** Gives the declaration that some text in brackets names, if it names one. */
export type Resolve = (written: string) => string | undefined;

const definition = /^ {0,3}\[([^[\]^][^[\]]*)\]:\s+<?([^\s>]{1,500})>?\s*$/;
const link =
  /(?<![\w\]\\)!])\[([^[\]]+)\](?:\[([^[\]]*)\]|\(((?:[^\s()]|\(\))+)\)|(?<=`\])(?!\()|(?![\w(]))/dg;

/**
 * Rewrites `[Name]`, `[label][Name]` and `[label](Name)`. A `[label]: target` line is used up, since on a page it
 * would meet those of other comments.
 */
export function bracketLinks(lines: readonly TextLine[], resolve: Resolve): TextLine[] {
  if (!lines.some(({ text }) => text.includes('['))) return [...lines];
  const keyOf = (label: string): string => oneLine(label).toLowerCase();
  const defined = new Map<string, string>();
  const rest = mapProseRuns(lines, (run) =>
    run.filter(({ text }) => {
      const [, label, target] = definition.exec(text) ?? [];
      if (label && target) defined.set(keyOf(label), target);
      return !target;
    }),
  );

  const rewrite = (label: string, key: string, inline: string | undefined): string | undefined => {
    const target = inline ?? defined.get(keyOf(key));
    if (target !== undefined && isUrl(target)) return `[${label}](${target})`;
    if (inline !== undefined && !/::|^[A-Z]\w*$/.test(inline) && !label.startsWith('`')) return undefined;
    const name = resolve((target ?? key).replaceAll('`', ''));
    if (name) return ref(name, label === name ? '' : label);
    // A relative address leads into the site of the convention's own tool.
    return inline === undefined && target !== undefined ? label : undefined;
  };

  return mapProseRuns(rest, (run) => {
    const text = textOf(run);
    let result = '';
    let end = 0;
    for (const match of maskSpans(text).matchAll(link)) {
      const [whole = '', label = '', key, inline] = (match.indices ?? []).map(
        (span) => span && text.slice(...span),
      );
      const written = rewrite(label, key || label, inline) ?? whole;
      // A label that wrapped is now on one line, so the break moves behind it.
      const moved =
        whole.includes('\n') && !written.includes('\n') && text[match.index + whole.length] === ' ';
      result += text.slice(end, match.index) + written + (moved ? '\n' : '');
      end = match.index + whole.length + (moved ? 1 : 0);
    }
    return placed(result + text.slice(end), run);
  });
}

/** Resolves `name` and `a.b.c`. */
export const dottedName: Resolve = (written) =>
  /^[\p{L}_$][\p{L}\p{N}_$]*(?:\.[\p{L}_$][\p{L}\p{N}_$]*)*(?:\(\))?$/u.test(written) ? written : undefined;
