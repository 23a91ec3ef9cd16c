/**
 * Links to declarations, as conventions write them.
 * @module
 */
import { mapOutsideSpans, maskSpans, oneLine } from '../../text/markdown.js';
import { anyOf, pattern } from '../../text/pattern.js';
import { isUrl } from '../../text/url.js';
import type { TextLine } from '../gutter.js';
import { mapOutsideCode, mapProseRuns, mapProseText } from './prose-runs.js';

/** A link that never warns, since these conventions link to their platforms as freely as to the project. */
export function refTag(target: string, label = ''): string {
  const name = oneLine(target).trim();
  const text = oneLine(label).trim();
  const isDefaultLabel = text === '' || text === `\`${target}\``;
  return isDefaultLabel ? `{@ref ${name}}` : `{@ref ${name} ${text}}`;
}

/** A link to a URL, which is its own label when there is no other. */
export function urlLink(url: string, label: string): string {
  return `[${label || url}](${url})`;
}

/** The `](` of `hooks[i](ctx)` and of `rows[i][j](x)`, unless a URL follows. */
const indexedCall = /(?<=[\w\])]\[[^[\]\n]{0,200}\])\((?!\w+:\/\/|mailto:|tel:)/g;

/** Keeps code such as `hooks[i](ctx)` from being read as a link, in a convention whose text is not Markdown. */
export function escapeIndexedCalls(text: string): string {
  return text.includes('](') ? text.replace(indexedCall, '\\(') : text;
}

/** The same for all the prose of a comment. */
export function escapeIndexedCallsIn(lines: TextLine[]): TextLine[] {
  return lines.some(({ text }) => text.includes('](')) ? mapOutsideCode(lines, escapeIndexedCalls) : lines;
}

const leadingName = /^\\?[A-Za-z_#][\w.#:\\$]*(?:\([^()]*\))?(?=\s|$)/;
const mixedCase = /[A-Z].*[a-z].*[A-Z]|[a-z][A-Z]/;
const punctuationOfCode = /[#:\\(_]|\.\w/;
const looksLikeCode = anyOf([mixedCase, punctuationOfCode]);

/** Links the first word of a `@see`, if it is the only word or looks like code. */
export function linkLeadingName(text: string): string {
  return text.replace(leadingName, (name) =>
    looksLikeCode.test(name.slice(0, 100)) || name === text.trim() ? refTag(name) : name,
  );
}

/** Gives the declaration that some text in brackets names, if it names one. */
type ResolveName = (written: string) => string | undefined;

const identifier = /[\p{L}_$][\p{L}\p{N}_$]*/u;
const dottedName = pattern('u')`^${identifier}(?:\.${identifier})*(?:\(\))?$`;

/** Resolves `name`, `a.b.c` and `a.b()`. */
export const resolveDottedName: ResolveName = (written) => (dottedName.test(written) ? written : undefined);

/** `[label]: target`. A label that starts with `^` is that of a footnote. */
const definition = /^ {0,3}\[([^[\]^][^[\]]*)\]:\s+<?([^\s>]{1,500})>?\s*$/;

/** `![text]` or `![text][key]`. */
const referenceImage = /!\[([^[\]]*)\](?:\[([^[\]]*)\]|(?!\())/g;
/** A label is text, or one image, as that of a badge is. */
const labelContent = /!\[[^[\]]*\]\([^\s()]{1,500}\)|[^[\]]+/;
/** After a word or a bracket it would be an index, and after `!` an image. */
const bracketedLabel = pattern()`(?<![\w\]\\)!])\[(${labelContent})\]`;
const bracketedKey = /\[([^[\]]*)\]/;
const inlineTarget = /\(((?:[^\s()]|\(\))+)\)/;
/** No word follows a link that is only a label, unless that label is code. */
const nothingMore = /(?<=`\])(?!\()|(?![\w(])/;
const bracketLink = pattern('dg')`${bracketedLabel}${anyOf([bracketedKey, inlineTarget, nothingMore])}`;

/** What is needed to find the target of a link. */
interface Targets {
  /** The target of each definition, by its label. */
  defined: ReadonlyMap<string, string>;
  resolve: ResolveName;
}

/**
 * Rewrites `[Name]`, `[label][Name]` and `[label](Name)`. A `[label]: target` line is used up, since on a page it
 * would meet those of other comments.
 */
export function rewriteBracketLinks(lines: readonly TextLine[], resolve: ResolveName): TextLine[] {
  if (!lines.some(({ text }) => text.includes('['))) return [...lines];
  const defined = new Map<string, string>();
  const withoutDefinitions = mapProseRuns(lines, (run) => {
    const kept: TextLine[] = [];
    for (const line of run) {
      const [, label, target] = definition.exec(line.text) ?? [];
      if (label && target) defined.set(normalizeLabel(label), target);
      else kept.push(line);
    }
    return kept;
  });
  return mapProseText(withoutDefinitions, (prose) =>
    rewriteLinks(inlineImages(prose, defined), { defined, resolve }),
  );
}

/** Writes the address of its definition into each image. */
function inlineImages(prose: string, defined: Targets['defined']): string {
  if (!prose.includes('![')) return prose;
  return mapOutsideSpans(prose, (text) =>
    text.replace(referenceImage, (written, label: string, key?: string) => {
      const target = defined.get(normalizeLabel(key || label));
      return target ? `![${label}](${target})` : written;
    }),
  );
}

function normalizeLabel(label: string): string {
  return oneLine(label).toLowerCase();
}

function rewriteLinks(prose: string, targets: Targets): string {
  let result = '';
  let end = 0;
  for (const { index, indices = [] } of maskSpans(prose).matchAll(bracketLink)) {
    // The match is in the masked text, so its groups are read again from the real one.
    const [written = '', label = '', key, inline] = indices.map((range) => range && prose.slice(...range));
    const rewritten = inline
      ? inlineLink(label, inline, targets)
      : referenceLink(label, key || label, targets);
    const link = rewritten ?? written;
    result += prose.slice(end, index) + link;
    end = index + written.length;
    // A label that was wrapped is on one line, so the line break takes the place of the space after it.
    if (written.includes('\n') && !link.includes('\n') && prose[end] === ' ') {
      result += '\n';
      end++;
    }
  }
  return result + prose.slice(end);
}

/** Rewrites `[label](target)`, unless its target is a URL or a path. */
function inlineLink(label: string, target: string, { resolve }: Targets): string | undefined {
  const mayBeName = /::|^`|^[A-Z]\w*$|\.html\b/.test(target) || label.startsWith('`');
  return mayBeName && !isUrl(target) ? nameLink(label, target, resolve) : undefined;
}

/** Rewrites `[label][key]`. The key is the label of a definition, or else a name. */
function referenceLink(label: string, key: string, { defined, resolve }: Targets): string | undefined {
  const target = defined.get(normalizeLabel(key));
  if (target === undefined) return nameLink(label, key, resolve);
  if (isUrl(target) || label.startsWith('![')) return urlLink(target, label);
  // A relative address leads into the site of the convention's own tool, so only its label is kept.
  return nameLink(label, target, resolve) ?? label;
}

function nameLink(label: string, target: string, resolve: ResolveName): string | undefined {
  const name = resolve(target.replaceAll('`', ''));
  return name ? refTag(name, label === name ? '' : label) : undefined;
}
