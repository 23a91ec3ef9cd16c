/**
 * Writes the reStructuredText of a docstring as Markdown. Many docstrings are plain text, so it is lenient.
 * @module
 */
import {
  apart,
  blockEnd,
  codeBlock,
  dedentLines,
  fenceEnd,
  finish,
  from,
  isBlank,
  labelled,
  mapProseRuns,
  placed,
  prefixed,
  runEnd,
  textOf,
  withText,
} from '../../comments/dialects/lines.js';
import { ref } from '../../comments/dialects/links.js';
import type { TextLine } from '../../comments/gutter.js';
import { indentOf } from '../../text/indent.js';
import { isListItem } from '../../text/line-rules.js';
import { codeSpan, oneLine, splitSpans } from '../../text/markdown.js';

/** `.. name:: argument`. */
export const directive = /^\.\. +([\w:-]+)::(?: +|$)/;

const term = /^([^\s,]{1,40}(?:, [^\s,]{1,40}){0,3}) +-- +/;
const labels = new Map([
  ['versionadded', 'New in version'],
  ['versionchanged', 'Changed in version'],
  ['seealso', 'See also'],
]);

/** Whether a line is the row of punctuation below a title. */
export function isUnderline(line: TextLine | undefined): boolean {
  return /^(?:-{3,}|={3,}|~{3,}|\^{3,})\s*$/.test(line?.text ?? '');
}

/** Converts lines that have no fields or sections in them. */
export function restToMarkdown(lines: readonly TextLine[]): TextLine[] {
  return mapProseRuns(blocks(lines, 0), (run) => placed(inlineMarkup(textOf(run)), run));
}

function blocks(lines: readonly TextLine[], depth: number): TextLine[] {
  if (depth > 8) return [...lines];
  const prose: TextLine[][] = [];
  for (let at = 0; at < lines.length;) {
    const [end, markdown] = nextBlock(lines, at, depth);
    prose.push(markdown);
    at = end;
  }
  return finish({ prose, tags: [] });
}

function nextBlock(
  lines: readonly TextLine[],
  at: number,
  depth: number,
): [end: number, markdown: TextLine[]] {
  const line = lines[at] as TextLine;
  const { text } = line;
  const indent = indentOf(text);
  const previous = lines[at - 1];
  const below = (): number => blockEnd(lines, at + 1, indent);
  const nested = (first: TextLine, end: number): TextLine[] =>
    blocks([first, ...dedentLines(lines.slice(at + 1, end))], depth + 1);

  if (isBlank(line)) return [at + 1, [line]];
  if (isUnderline(line) && isBlank(previous) && isUnderline(lines[at + 2])) return [at + 1, []];
  if (
    indent === 0 &&
    isUnderline(lines[at + 1]) &&
    (isBlank(previous) || isUnderline(previous)) &&
    !isUnderline(line)
  )
    return [at + 2, apart([withText(line, `${lines[at + 1]?.text[0] === '=' ? '##' : '###'} ${text}`)])];
  let end = fenceEnd(lines, at);
  if (end > at) return [end, lines.slice(at, end)];

  if (/^\s*(?:>>>|=+ +=+[ =]*$|\+[-=]{2}[-=+]*$)/.test(text)) {
    end = runEnd(lines, at, (next) => !isBlank(next));
    return [end, apart(codeBlock(lines.slice(at, end), text.includes('>>>') ? 'python' : 'text'))];
  }
  const [head, name = ''] = directive.exec(text) ?? [];
  if (head)
    return [(end = below()), directiveBlock(name, from(line, head.length), lines.slice(at + 1, end), depth)];
  if (/^\.\. _[\w -]+:$/.test(text)) return [at + 1, []];

  const [bullet, subject] = term.exec(text) ?? /^(?:[-*+]|\d{1,9}[.)]|#\.) +/.exec(text) ?? [];
  if (bullet) {
    const marker = subject ? '- ' : `${bullet.trim().replace('#', '1')} `;
    const first = withText(
      line,
      (subject ? `${codeSpan(subject.replaceAll('`', ''))}: ` : '') + text.slice(bullet.length),
    );
    return [(end = below()), prefixed(nested(first, end), marker, ' '.repeat(marker.length))];
  }
  if (indent > 0) {
    const block = dedentLines(lines.slice(at, (end = blockEnd(lines, at, 0))));
    const first = text.trimStart();
    const isMarkup = isListItem(first) || term.test(first) || directive.test(first);
    if (!isMarkup && previous && !isBlank(previous) && !previous.text.endsWith(':'))
      return [end, blocks(block, depth + 1)];
    return [
      end,
      apart(
        isMarkup ? blocks(block, depth + 1) : codeBlock(block, first.startsWith('>>>') ? 'python' : 'text'),
      ),
    ];
  }
  if (text.endsWith('::') && (end = below()) > at + 1) {
    const lead = withText(line, text.replace(/(?:^| )::$/, '').replace(/::$/, ':'));
    return [end, [lead, ...apart(codeBlock(lines.slice(at + 1, end), 'python'))]];
  }
  return [at + 1, [line]];
}

function directiveBlock(name: string, argument: TextLine, below: TextLine[], depth: number): TextLine[] {
  const body = dedentLines(below.slice(runEnd(below, 0, ({ text }) => /^\s+:[\w-]+:(?: |$)/.test(text))));
  if (/^(?:code|code-block|sourcecode|doctest|testcode)$/.test(name))
    return apart(codeBlock(body, argument.text.trim() || 'python'));
  if (name === 'math') return apart(codeBlock([argument, ...body], 'latex'));
  const label = labels.get(name) ?? name.charAt(0).toUpperCase() + name.slice(1);
  return name.startsWith('version')
    ? labelled(
        argument,
        `${label} ${argument.text.split(' ', 1)[0]}`,
        blocks([withText(argument, argument.text.replace(/^\S*/, '').trim()), ...body], depth + 1),
      )
    : labelled(argument, label, blocks([argument, ...body], depth + 1));
}

/** Roles, links and literals. */
function inlineMarkup(prose: string): string {
  const parts = splitSpans(prose);
  for (let at = 1; at < parts.length; at += 2) {
    const [before = '', span = '', after = ''] = parts.slice(at - 1, at + 2);
    const [written = '', role] = /:(?:[a-z]+:)?([a-z]+):$/.exec(before.slice(-30)) ?? [];
    const [underscores] = /^__?(?!\w)/.exec(after) ?? [];
    const content = oneLine(span.replace(/^`+|(?<!`)`+$/g, ''));
    const angle = content.endsWith('>') ? content.lastIndexOf('<') : -1;
    const [label, target] =
      angle > 0 ? [content.slice(0, angle).trim(), content.slice(angle + 1, -1)] : ['', content];
    if (role) {
      parts[at - 1] = before.slice(0, -written.length);
      parts[at] = roleText(role, target, label);
    } else if (underscores && !span.startsWith('``')) {
      parts[at] = label && target.includes('://') ? `[${label}](${target})` : label || target;
      parts[at + 1] = after.slice(underscores.length);
    } else if (!content.includes('`') && !span.includes('\n')) parts[at] = codeSpan(content);
  }
  // `__init__` is a name, not bold text.
  return parts
    .map((part, at) => (at % 2 ? part : part.replace(/(?<![\w/])__[a-z]\w*__\b/g, '`$&`')))
    .join('');
}

function roleText(role: string, target: string, label: string): string {
  if (role === 'pep' || role === 'rfc') return `${role.toUpperCase()} ${target}`;
  if (/^(?:ref|doc|term)$/.test(role)) return label || target;
  const name = target.replace(/^[~!.]+/, '');
  if (!/^(?:class|func|meth|mod|attr|exc|data|obj|const|any)$/.test(role) || !/^[\w.]+(?:\(\))?$/.test(name))
    return codeSpan(label || target);
  return ref(name, label || (target.startsWith('~') ? codeSpan(name.slice(name.lastIndexOf('.') + 1)) : ''));
}
