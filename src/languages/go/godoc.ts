/**
 * Go's doc comments: plain text with headings, lists, indented code and `[Name]` links.
 * @module
 */
import {
  apart,
  blockEnd,
  codeBlock,
  fenceEnd,
  finish,
  from,
  headed,
  isBlank,
  mapText,
  runEnd,
  withText,
  type Draft,
} from '../../comments/dialects/lines.js';
import { bracketLinks } from '../../comments/dialects/links.js';
import type { TextLine } from '../../comments/gutter.js';
import type { Dialect } from '../../comments/parse.js';
import { indentOf } from '../../text/indent.js';

const directive =
  /^(?:(?:go|lint|nolint|revive|gocyclo):\w|nolint\b|\+(?:build |[\w.-]+:\w)|(?:export|extern) \w+$|line \S+:\d)/;
const marker = /^\s*(?:[-*+•]|(\d{1,9})[.)])\s+/;

/** Reads Go's doc comments. */
export const goDialect: Dialect = (written) => {
  const lines = written.filter(({ text }) => !directive.test(text));
  const draft: Draft = { prose: [], tags: [] };
  for (let at = 0; at < lines.length;) {
    const line = lines[at] as TextLine;
    let end = fenceEnd(lines, at);
    if (end > at) draft.prose.push(lines.slice(at, end));
    else if (!isBlank(line) && indentOf(line.text) > 0) {
      const block = lines.slice(at, (end = blockEnd(lines, at, 0)));
      draft.prose.push(apart(marker.test(line.text) ? list(block) : codeBlock(block, 'go')));
    } else if (line.text.startsWith('Deprecated: ')) {
      end = runEnd(lines, at, (below) => !isBlank(below));
      draft.tags.push(headed(line, '@deprecated', [from(line, 12), ...lines.slice(at + 1, end)]));
    } else draft.prose.push(lines.slice(at, (end = at + 1)));
    at = end;
  }
  return mapText(bracketLinks(finish(draft), docLink), escapeEmphasis);
};

/** Go has no nested lists, so all indentation goes. */
function list(lines: readonly TextLine[]): TextLine[] {
  return lines.map((line) => {
    const [head, number] = marker.exec(line.text) ?? [];
    const text = line.text.slice(head?.length).trim();
    return withText(line, head ? `${number ? `${number}.` : '-'} ${text}` : text && `   ${text}`);
  });
}

/** `[Name]`, `[Type.Method]`, `[*pkg.Name]` or `[net/http.Client]`. */
function docLink(written: string): string | undefined {
  return /^\*?((?:[a-z][\w./-]*\.)?\p{Lu}[\p{L}\p{N}_]*(?:\.[\p{L}\p{N}_]+)?)$/u.exec(
    written.slice(0, 200),
  )?.[1];
}

/** Go has no emphasis, so `a*b*c` and `__x__` are to be shown as they are. */
function escapeEmphasis(text: string): string {
  return text.replace(/\{@[^{}]*\}|:\/\/\S+|(?<=\S)\*|(?<!\w)_(?=\w)/g, (found) =>
    found.length === 1 ? `\\${found}` : found,
  );
}
