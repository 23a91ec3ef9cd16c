/**
 * Swift's markup: Markdown in which some list items are fields, and DocC's links.
 * @module
 */
import {
  blockEnd,
  dedentLines,
  fenceEnd,
  finish,
  from,
  headed,
  isBlank,
  labelled,
  mapProseRuns,
  placed,
  runEnd,
  textOf,
  type Draft,
} from '../../comments/dialects/lines.js';
import { ref } from '../../comments/dialects/links.js';
import type { TextLine } from '../../comments/gutter.js';
import type { Dialect } from '../../comments/parse.js';
import { indentOf } from '../../text/indent.js';
import { splitSpans } from '../../text/markdown.js';

const field = /^ {0,3}[-*+] +(?:parameter +([^\s:]+(?: [^\s:]+)?)|([a-z]+(?: also)?)) ?: */i;
const tags = 'returns throws note warning since version author copyright todo remarks'.split(' ');
const synonyms = new Map([
  ['seealso', 'see'],
  ['see also', 'see'],
  ['return', 'returns'],
  ['authors', 'author'],
  ['remark', 'remarks'],
]);
const callouts =
  /^(?:attention|bug|complexity|date|experiment|important|invariant|postcondition|precondition|requires|tip)$/;

/** Reads Swift's markup. */
export const swiftDialect: Dialect = (written) => {
  const lines = mapProseRuns(written, (run) => placed(symbolLinks(textOf(run)), run));
  const draft: Draft = { prose: [], tags: [] };
  for (let at = 0; at < lines.length;) {
    const line = lines[at] as TextLine;
    const match = field.exec(line.text);
    let end = match ? itemEnd(lines, at) : at;
    if (!match || !addField(draft, match, line, lines.slice(at + 1, end))) {
      end = Math.max(fenceEnd(lines, at), end, at + 1);
      draft.prose.push(lines.slice(at, end));
    }
    at = end;
  }
  return finish(draft);
};

/** An item goes on through deeper lines, and through the rest of its paragraph. */
function itemEnd(lines: readonly TextLine[], at: number): number {
  const indent = indentOf((lines[at] as TextLine).text);
  const lazy = runEnd(lines, at + 1, (line) => !isBlank(line) && !/^\s*(?:[-*+] |```|@)/.test(line.text));
  return blockEnd(lines, lazy, indent);
}

function addField(draft: Draft, match: RegExpExecArray, line: TextLine, below: TextLine[]): boolean {
  const [head, param, word = ''] = match;
  const key = word.toLowerCase();
  const tag = synonyms.get(key) ?? (tags.includes(key) ? key : undefined);
  const body = [from(line, head.length), ...dedentLines(below)];

  if (param) draft.tags.push(paramTag(line, param, body));
  else if (key === 'parameters') addParams(draft, body);
  else if (tag) draft.tags.push(headed(line, `@${tag}`, body));
  else if (callouts.test(key))
    draft.prose.push(labelled(line, word.charAt(0).toUpperCase() + key.slice(1), body));
  else return false;
  return true;
}

function addParams(draft: Draft, lines: readonly TextLine[]): void {
  for (let at = 0; at < lines.length;) {
    const line = lines[at] as TextLine;
    const [head, name] = /^\s*[-*+] +([^\s:]+(?: [^\s:]+)?) ?: */.exec(line.text) ?? [];
    const end = head ? itemEnd(lines, at) : at + 1;
    if (head && name)
      draft.tags.push(
        paramTag(line, name, [from(line, head.length), ...dedentLines(lines.slice(at + 1, end))]),
      );
    else if (!isBlank(line)) draft.prose.push([line]);
    at = end;
  }
}

/** Of `label name`, the name is the parameter's. */
function paramTag(place: TextLine, written: string, body: readonly TextLine[]): TextLine[] {
  return headed(place, `@param ${written.replace(/^\S+ |`/g, '')}`, body);
}

/** DocC links a symbol in double backticks, with slashes in its path. */
function symbolLinks(text: string): string {
  return splitSpans(text)
    .map((part, at) => {
      if (at % 2 === 0) return part.replace(/<doc:([\w/#-]+)>/g, '$1');
      const [, path, labels = ''] = /^``\/?([\w/.]+)(\([\w:]*\))?(?:-[\w.]+)?``$/.exec(part) ?? [];
      return path ? ref(path.replaceAll('/', '.') + labels) : part;
    })
    .join('');
}
