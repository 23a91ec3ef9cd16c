/**
 * Doxygen: Markdown and HTML, with commands that start with a backslash or `@`.
 * @module
 */
import { htmlInMarkdown } from '../../comments/dialects/embedded-html.js';
import {
  apart,
  braced,
  dedentLines,
  fenceEnd,
  finish,
  from,
  headed,
  isBlank,
  labelled,
  runEnd,
  splitNames,
  withText,
  type Draft,
} from '../../comments/dialects/lines.js';
import { seeAlso } from '../../comments/dialects/links.js';
import type { TextLine } from '../../comments/gutter.js';
import type { Dialect } from '../../comments/parse.js';
import { opensFence } from '../../text/line-rules.js';
import { codeSpan } from '../../text/markdown.js';
import { doxygenText } from './doxygen-text.js';

/** A command with its text: the rest of its line or paragraph. */
interface Command {
  place: TextLine;
  name: string;
  /** The `out` of `\param[out]`. */
  direction?: string;
  body: [TextLine, ...TextLine[]];
}

/** A draft, with what several commands add to. */
interface Gathered extends Draft {
  brief: TextLine[][];
  returns: TextLine[][];
}

type Write = (command: Command, draft: Gathered) => unknown;

const tag =
  (name: string): Write =>
  ({ place, body }, { tags }) =>
    tags.push(headed(place, `@${name}`, body));
const label =
  (text: string): Write =>
  ({ place, body }, { prose }) =>
    prose.push(labelled(place, text, body));
const proseOnly: Write = ({ body }, { prose }) => prose.push(body);
const heading = (marks: string, title: TextLine): TextLine[] =>
  title.text ? apart([withText(title, `${marks} ${title.text}`)]) : [];

/** The commands that take a paragraph. A space parts the spellings of one. */
const paragraphs: Record<string, Write> = {
  'brief short': ({ body }, { brief }) => brief.push(apart(body)),
  details: ({ body }, { prose }) => prose.push(apart(body)),
  par: ({ place, body: [title, ...body] }, { prose }) =>
    prose.push(title.text ? labelled(place, title.text.replace(/:\s*$/, ''), body) : apart(body)),
  'param tparam': writeParams,
  'return returns result': ({ body }, { returns }) => returns.push(body),
  retval({ place, body }, { returns }) {
    const [value, rest] = takeWord(body);
    returns.push(headed(place, `- ${codeSpan(value)}`, rest));
  },
  'throw throws exception'({ place, body }, { tags }) {
    const [type, rest] = takeWord(body);
    tags.push(headed(place, `@throws${braced(type.replace(/[{}]/g, ''))}`, rest));
  },
  'see sa': ({ place, body }, { tags }) => tags.push(headed(place, '@see', body.map(linkNames))),
  'author authors': tag('author'),
  'remark remarks': tag('remarks'),
  'copydoc copybrief copydetails': tag('inheritDoc'),
  'note warning deprecated since version copyright todo': (command, draft) =>
    tag(command.name)(command, draft),
  pre: label('Precondition'),
  post: label('Postcondition'),
  'invariant attention important bug date test': (command, draft) =>
    label(command.name.charAt(0).toUpperCase() + command.name.slice(1))(command, draft),
};

/** The commands that take the rest of their line. */
const singleLines: Record<string, Write> = {
  'file mainpage'({ place, name, body }, { prose, tags }) {
    tags.push([withText(place, '@file')]);
    prose.push(name === 'file' ? takeWord(body)[1] : body);
  },
  'section page defgroup addtogroup weakgroup': ({ body }, { prose }) =>
    prose.push(heading('##', takeWord(body)[1][0])),
  'subsection subsubsection paragraph': ({ body }, { prose }) =>
    prose.push(heading('###', takeWord(body)[1][0])),
  name: ({ body }, { prose }) => prose.push(heading('##', body[0])),
  'internal private'({ place, name, body }, { prose, tags }) {
    tags.push([withText(place, `@${name}`)]);
    prose.push(body);
  },
  // These place a comment in Doxygen's own site.
  'fn class struct union var def typedef interface property headerfile overload ingroup cond if ifnot': () =>
    undefined,
  'enum namespace relates relatesalso related memberof anchor': ({ body }, { prose }) =>
    prose.push(takeWord(body)[1]),
  '{ } endcond else endif endinternal parblock endparblock': proseOnly,
  'nosubgrouping tableofcontents hideinitializer showinitializer': proseOnly,
};

let commands: Map<string, { write: Write; isParagraph: boolean }> | undefined;

const commandStart = /^\s*([\\@])([a-zA-Z]\w*|[{}])(?: ?\[((?:in|out|,| ){1,9})\])?(?![\w$])[ \t]*/;

/** Reads Doxygen comments. */
export const doxygenDialect: Dialect = (written) => {
  commands ??= new Map(
    [paragraphs, singleLines].flatMap((table) =>
      Object.entries(table).flatMap(([names, write]) =>
        names.split(' ').map((name) => [name, { write, isParagraph: table === paragraphs }] as const),
      ),
    ),
  );
  const lines = doxygenText(written);
  const draft: Gathered = { brief: [], prose: [], returns: [], tags: [] };
  let start = 0;
  const addProse = (end: number): number => draft.prose.push(htmlInMarkdown(lines.slice(start, end), 'cpp'));

  for (let at = 0; at < lines.length;) {
    const place = lines[at] as TextLine;
    const [head = '', sign, name = '', direction] = commandStart.exec(place.text) ?? [];
    const known = commands.get(name);
    if (!known && sign !== '@' && !/^[a-z]{4,}$/.test(name)) {
      at = Math.max(fenceEnd(lines, at), at + 1);
      continue;
    }
    addProse(at);
    const end = known?.isParagraph === false ? at + 1 : paragraphEnd(lines, at + 1);
    const rest = [from(place, head.length), ...dedentLines(lines.slice(at + 1, end))];
    const [first = withText(place, ''), ...below] = htmlInMarkdown(rest, 'cpp');
    // A command that Doxygen does not have is one of the project's own tags.
    if (known) known.write({ place, name, direction, body: [first, ...below] }, draft);
    else draft.tags.push([withText(place, `@${place.text.trimStart().slice(1)}`), ...rest.slice(1)]);
    at = start = end;
  }
  addProse(lines.length);

  const returns = draft.returns.flat();
  if (returns[0]) draft.tags.push(headed(returns[0], '@returns', returns));
  return finish({ prose: [...draft.brief, ...draft.prose], tags: draft.tags });
};

/** A paragraph ends at a blank line or at the next command, but takes the code that stands right below it. */
function paragraphEnd(lines: readonly TextLine[], start: number): number {
  const goesOn = (line: TextLine, at: number): boolean =>
    !isBlank(line) && fenceEnd(lines, at) === at && !commandStart.test(line.text);
  let end = start;
  for (let before = -1; before !== end;) end = fenceEnd(lines, (before = runEnd(lines, end, goesOn)));
  return end;
}

/** The first word of a text, which may stand on its second line, and the rest. */
function takeWord(body: Command['body']): [word: string, rest: Command['body']] {
  const [first, ...below] = isBlank(body[0]) && body[1] ? (body.slice(1) as Command['body']) : body;
  if (opensFence(first.text)) return ['', body];
  const [taken = '', word = ''] = /^\s*(\S*)\s*/.exec(first.text) ?? [];
  return [word.replaceAll('`', ''), [from(first, taken.length), ...below]];
}

/** `\param x,y` documents two. */
function writeParams({ place, name, direction = 'in', body }: Command, { tags }: Draft): void {
  const [names, rest] = takeWord(body);
  const flow = direction === 'in' ? '' : ` *(${direction.replace(/, ?/, ', ')})*`;
  for (const param of splitNames(names))
    tags.push(headed(place, `@${name} ${param.replace(/^[*&]+/, '')}${flow}`, rest));
}

function linkNames(line: TextLine): TextLine {
  const items = line.text.split(/, (?![^(]{0,200}\))/);
  return withText(line, items.map((item) => seeAlso(item)).join(', '));
}
