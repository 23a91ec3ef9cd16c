/**
 * Doxygen: Markdown and HTML, with commands that start with a backslash or `@`.
 * @module
 */
import { indentOf, type TextLine } from '../gutter.js';
import { codeSpan } from '../markdown.js';
import type { Dialect } from '../parse.js';
import { htmlInMarkdown } from './embedded-html.js';
import {
  apart,
  braced,
  codeBlock,
  dedentLines,
  fenceEnd,
  finish,
  from,
  headed,
  isBlank,
  labelled,
} from './lines.js';
import { mapText, runEnd, withText, type Draft } from './lines.js';
import { isUrl, ref, seeAlso } from './links.js';

const tags =
  /^(?:param|tparam|returns?|result|retval|throws?|exception|see|sa|note|warning|deprecated|since|authors?|version|copyright|todo|remarks?)$/;
const labels: Record<string, string | undefined> = {
  pre: 'Precondition',
  post: 'Postcondition',
  invariant: 'Invariant',
  attention: 'Attention',
  important: 'Important',
  bug: 'Bug',
  date: 'Date',
  test: 'Test',
};
/** Commands that place a comment in Doxygen's own site. The rest of their line goes with them. */
const placement =
  /^(?:fn|class|struct|union|enum|var|def|typedef|namespace|interface|property|headerfile|ingroup|relates|relatesalso|related|memberof|anchor|cond|endcond|if|ifnot|else|endif|nosubgrouping|hideinitializer|showinitializer|callgraph|callergraph|tableofcontents|parblock|endparblock|[{}])$/;
const titles = /^(?:section|subsection|subsubsection|paragraph|page|defgroup|addtogroup|weakgroup)$/;
const command = /^\s*[\\@]([a-zA-Z]\w*|[{}])(?:\[([a-z, ]*)\])?(?![\w$])[ \t]*/;
const laterCommand =
  /(?<=\s)(?=[\\@](?:param|tparam|returns?|retval|throws?|brief|details|note|see|sa|since|warning|code|verbatim)\b)/;

/** Reads Doxygen comments. */
export const doxygenDialect: Dialect = (written) => {
  const lines = mapText(fenceCode(written), inlineCommands).filter(
    ({ text }) => !/^\s*[*/]{4,}\s*$/.test(text),
  );
  const draft: Draft = { prose: [], tags: [] };
  let prose: TextLine[] = [];
  const flush = (): number => draft.prose.push(htmlInMarkdown(prose.splice(0), 'cpp'));

  for (let at = 0; at < lines.length;) {
    const line = lines[at] as TextLine;
    const [head = '', name = '', direction] = command.exec(line.text) ?? [];
    let end = Math.max(fenceEnd(lines, at), at + 1);
    const rest = from(line, head.length);

    if (
      tags.test(name) ||
      Object.hasOwn(labels, name) ||
      name === 'par' ||
      name === 'brief' ||
      name === 'short'
    ) {
      end = paragraphEnd(lines, at + 1);
      flush();
      const body = htmlInMarkdown([rest, ...dedentLines(lines.slice(at + 1, end).map(listItem))], 'cpp');
      addParagraph(draft, line, name, direction, body);
    } else if (name === 'file' || name === 'mainpage') {
      draft.tags.push([withText(line, '@file')]);
      prose.push(withText(rest, name === 'file' ? rest.text.replace(/^\S+\s*/, '') : rest.text));
    } else if (titles.test(name) || name === 'name') {
      const title = name === 'name' ? rest.text : rest.text.replace(/^\S+\s*/, '');
      if (title)
        prose = [...prose, ...apart([withText(rest, `${name.startsWith('sub') ? '###' : '##'} ${title}`)])];
    } else if (name === 'details') prose.push(withText(line, ''), rest);
    else if (/^copy(?:doc|brief|details)$/.test(name)) draft.tags.push(headed(line, '@inheritDoc', [rest]));
    else if (name === 'internal' || name === 'private' || name === 'overload') {
      draft.tags.push([withText(line, `@${name}`)]);
      if (name !== 'overload') prose.push(rest);
    } else if (name && !placement.test(name) && listItem(line) === line && isOwnTag(line)) {
      draft.tags.push(lines.slice(at, (end = paragraphEnd(lines, at + 1))));
    } else if (!placement.test(name))
      for (const kept of lines.slice(at, end)) prose.push(end > at + 1 ? kept : listItem(kept));
    at = end;
  }
  flush();
  return finish(draft);
};

/** A command that Doxygen does not have is one of the project's own tags. */
function isOwnTag({ text }: TextLine): boolean {
  return text[indentOf(text)] === '@';
}

/** A paragraph ends at a blank line or at the next command, but takes the code that stands right below it. */
function paragraphEnd(lines: readonly TextLine[], start: number): number {
  const goesOn = (line: TextLine, at: number): boolean =>
    !isBlank(line) && fenceEnd(lines, at) === at && (!command.test(line.text) || listItem(line) !== line);
  let end = start;
  for (let before = -1; before !== end;) end = fenceEnd(lines, (before = runEnd(lines, end, goesOn)));
  return end;
}

function listItem(line: TextLine): TextLine {
  const text = line.text.replace(/^\s*(?:[\\@](?:li|arg)\s+)/, '- ').replace(/^(\s*)-# /, '$11. ');
  return text === line.text ? line : withText(line, text);
}

function addParagraph(
  draft: Draft,
  place: TextLine,
  name: string,
  direction: string | undefined,
  body: TextLine[],
): void {
  const [first = withText(place, ''), ...below] = body;
  const [taken = '', word = ''] = /^\s*((?:[^\s,]+,)*[^\s,]*)\s*/.exec(first.text) ?? [];
  const afterWord = [from(first, taken.length), ...below];
  const tag = (head: string, lines: TextLine[]): number => draft.tags.push(headed(place, head, lines));

  if (name === 'brief' || name === 'short') draft.prose.unshift(apart(body));
  else if (name === 'par')
    draft.prose.push(first.text ? labelled(place, first.text.replace(/:\s*$/, ''), below) : apart(below));
  else if (name === 'param' || name === 'tparam') {
    const flow = direction && direction !== 'in' ? ` *(${direction.replace(/, ?/, ', ')})*` : '';
    for (const param of word.split(',').filter(Boolean).slice(0, 16))
      tag(`@${name} ${param.replace(/^[*&]+|`/g, '')}${flow}`, afterWord);
  } else if (name === 'retval' || /^(?:returns?|result)$/.test(name)) {
    const lines =
      name === 'retval' ? headed(place, `- ${codeSpan(word.replaceAll('`', ''))}`, afterWord) : body;
    const earlier = draft.tags.find(([head]) => head?.text.startsWith('@returns'));
    if (earlier) for (const line of lines) earlier.push(line);
    else tag('@returns', lines);
  } else if (/^(?:throws?|exception)$/.test(name))
    tag(`@throws${braced(word.replace(/[`{}]/g, ''))}`, afterWord);
  else if (name === 'see' || name === 'sa')
    tag(
      '@see',
      body.map((line) =>
        withText(
          line,
          line.text
            .split(/, (?![^(]{0,200}\))/)
            .map((item) => seeAlso(item))
            .join(', '),
        ),
      ),
    );
  else if (Object.hasOwn(labels, name)) draft.prose.push(labelled(place, labels[name] ?? name, body));
  else tag(`@${name.replace(/^author.$/, 'author').replace(/^remark$/, 'remarks')}`, body);
}

/** Fences `\code` and `\verbatim`, and gives each command that shares a line one of its own. */
function fenceCode(written: readonly TextLine[]): TextLine[] {
  const lines = written.flatMap((line) => {
    let offset = 0;
    const pieces = line.text.includes('`') ? [line.text] : line.text.split(laterCommand);
    const placed = pieces.map((text) => withText(from(line, (offset += text.length) - text.length), text));
    return placed.length > 1 ? placed.filter((piece) => !isBlank(piece)) : placed;
  });
  const result: TextLine[][] = [];
  for (let at = 0; at < lines.length;) {
    const line = lines[at] as TextLine;
    const [head, kind, language] =
      /^\s*[\\@](code\b|verbatim\b|dot\b|f\[)(?:\{\.?([\w+]+)\})?/.exec(line.text) ?? [];
    if (!head) {
      result.push(lines.slice(at, (at = Math.max(fenceEnd(lines, at), at + 1))));
      continue;
    }
    const closer = /[\\@](?:endcode|endverbatim|enddot|f\])/;
    const end = runEnd(lines, at, ({ text }) => !closer.test(text));
    const code = [from(line, head.length), ...lines.slice(at + 1, end + 1)];
    const last = code.pop() as TextLine;
    const [inside = '', after = ''] = last.text.split(closer);
    const fallback = kind === 'code' ? 'cpp' : kind === 'f[' ? 'latex' : '';
    result.push(codeBlock([...code, withText(last, inside)], language ?? fallback));
    if (after.trim()) result.push([withText(last, after.trim())]);
    at = end + 1;
  }
  return result.flat();
}

const word = String.raw`((?:[^\s.,;:!?()<]|[.:,]+(?=\w)|\([^\s()]*\)|<(?!\/))+)`;
let inline: RegExp | undefined;

function inlineCommands(text: string): string {
  if (!/[\\@%#]/.test(text)) return text;
  inline ??= new RegExp(
    String.raw`(?<![\w\\])[\\@](?:(c|p|a|e|em|b|ref|subpage)([ \t]+|[ \t]*\n[ \t]*)${word}(?:(?<=(?:ref|subpage)\s+\S+) "([^"\n]*)")?|link\s+(\S+)([^\\@]{0,300})[\\@]endlink|f\$([^$]{0,500})[\\@]f\$)|\\n\b|(?<=\s|^)(?:%(?=[A-Za-z]\w\w)|#([A-Za-z_]\w*(?:::\w+)*))|@([@$%#])`,
    'g',
  );
  return text.replace(inline, (found: string, ...groups: (string | undefined)[]) => {
    const [style, gap = '', subject = '', title, target, label, formula, member, escaped] = groups;
    const lead = gap.includes('\n') ? '\n' : '';
    if (style === 'ref' || style === 'subpage') return lead + ref(subject, title);
    if (style === 'c' || style === 'p') return lead + codeSpan(subject.replace(/^%|\\(?=\W)/g, ''));
    if (style) return lead + (style === 'b' ? `**${subject}**` : `*${subject}*`);
    if (target) return isUrl(target) ? `[${label?.trim()}](${target})` : ref(target, label);
    if (formula) return codeSpan(formula.trim());
    if (member)
      return /^(?:if|ifn?def|define|undef|include|pragma|else|endif|error)$/.test(member)
        ? found
        : ref(member);
    return escaped ?? (found === '%' ? '' : '<br>');
  });
}
