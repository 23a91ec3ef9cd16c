/**
 * What each of Doxygen's block commands adds to a comment.
 * @module
 */
import {
  labelFor,
  splitNames,
  typeField,
  withHead,
  withLabel,
  type Draft,
} from '../../comments/dialects/draft.js';
import { isBlank, sliceLine, withBlankLines, withText } from '../../comments/dialects/lines.js';
import { linkLeadingName } from '../../comments/dialects/links.js';
import type { TextLine } from '../../comments/gutter.js';
import { lazy } from '../../model/collections.js';
import { printHeading } from '../../text/headings.js';
import { opensFence } from '../../text/line-rules.js';
import { codeSpan } from '../../text/markdown.js';

type Body = [first: TextLine, ...below: TextLine[]];

/** A command with its text, which is the rest of its line or paragraph. */
export interface Command {
  origin: TextLine;
  name: string;
  /** The `out` of `\param[out]`. */
  direction?: string;
  body: Body;
}

/** A draft, with the parts that several commands add to and that are put in their places at the end. */
export interface DoxygenDraft extends Draft {
  brief: TextLine[][];
  returns: TextLine[][];
}

type AddCommand = (command: Command, draft: DoxygenDraft) => void;

/** How a command is read. */
interface CommandRule {
  takes: 'paragraph' | 'line';
  add: AddCommand;
}

/** Adds a command as a tag, by default as that of its own name. */
function asTag(tag?: string): AddCommand {
  return ({ origin, name, body }, { tags }) => tags.push(withHead(origin, `@${tag ?? name}`, body));
}

/** Adds a command as a paragraph with a label, which is its own name by default. */
function asLabelled(label?: string): AddCommand {
  return ({ origin, name, body }, { prose }) => prose.push(withLabel(origin, label ?? labelFor(name), body));
}

/** Adds a command such as `\section id Title` as a heading. */
function asHeading(level: number): AddCommand {
  return ({ body }, { prose }) => prose.push(heading(level, takeWord(body).rest[0]));
}

const asProse: AddCommand = ({ body }, { prose }) => prose.push(body);
const leaveOut: AddCommand = () => undefined;

/** The commands that take a paragraph. A key lists the commands that are read alike. */
const paragraphCommands: Record<string, AddCommand> = {
  'brief short': ({ body }, { brief }) => brief.push(withBlankLines(body)),
  details: ({ body }, { prose }) => prose.push(withBlankLines(body)),
  par({ origin, body: [title, ...body] }, { prose }) {
    prose.push(title.text ? withLabel(origin, title.text.replace(/:\s*$/, ''), body) : withBlankLines(body));
  },
  'param tparam': addParams,
  'return returns result': ({ body }, { returns }) => returns.push(body),
  retval({ origin, body }, { returns }) {
    const { word, rest } = takeWord(body);
    returns.push(withHead(origin, `- ${codeSpan(word)}`, rest));
  },
  'throw throws exception'({ origin, body }, { tags }) {
    const { word, rest } = takeWord(body);
    tags.push(withHead(origin, `@throws${typeField(word.replace(/[{}]/g, ''))}`, rest));
  },
  'see sa': ({ origin, body }, { tags }) => tags.push(withHead(origin, '@see', body.map(linkNames))),
  'author authors': asTag('author'),
  'remark remarks': asTag('remarks'),
  'copydoc copybrief copydetails': asTag('inheritDoc'),
  'note warning deprecated since version copyright todo': asTag(),
  pre: asLabelled('Precondition'),
  post: asLabelled('Postcondition'),
  'invariant attention important bug date test': asLabelled(),
};

/** The commands that take the rest of their line. */
const lineCommands: Record<string, AddCommand> = {
  'file mainpage'({ origin, name, body }, { prose, tags }) {
    tags.push([withText(origin, '@file')]);
    prose.push(name === 'file' ? takeWord(body).rest : body);
  },
  'section page defgroup addtogroup weakgroup': asHeading(2),
  'subsection subsubsection paragraph': asHeading(3),
  name: ({ body }, { prose }) => prose.push(heading(2, body[0])),
  'internal private'({ origin, name, body }, { prose, tags }) {
    tags.push([withText(origin, `@${name}`)]);
    prose.push(body);
  },
  // The rest only place a comment in Doxygen's own site. They take the whole line, one word, or nothing.
  'fn class struct union var def typedef interface concept property headerfile overload ingroup cond if ifnot':
    leaveOut,
  'enum namespace relates relatesalso related memberof anchor'({ body }, { prose }) {
    prose.push(takeWord(body).rest);
  },
  '{ } endcond else endif endinternal parblock endparblock': asProse,
  'nosubgrouping tableofcontents hideinitializer showinitializer': asProse,
};

/** The rule for each command, by its name. */
export const commandRules = lazy(
  () => new Map([...rulesOf(paragraphCommands, 'paragraph'), ...rulesOf(lineCommands, 'line')]),
);

function rulesOf(commands: Record<string, AddCommand>, takes: CommandRule['takes']): [string, CommandRule][] {
  return Object.entries(commands).flatMap(([names, add]) =>
    names.split(' ').map((name): [string, CommandRule] => [name, { takes, add }]),
  );
}

function heading(level: number, title: TextLine): TextLine[] {
  return title.text ? withBlankLines([withText(title, printHeading(level, title.text))]) : [];
}

/** The first word of a text, which may stand on its second line, and the rest. */
function takeWord(body: Body): { word: string; rest: Body } {
  const [first, ...below] = isBlank(body[0]) && body[1] ? (body.slice(1) as Body) : body;
  if (opensFence(first.text)) return { word: '', rest: body };
  const [taken = '', word = ''] = /^\s*(\S*)\s*/.exec(first.text) ?? [];
  return { word: word.replaceAll('`', ''), rest: [sliceLine(first, taken.length), ...below] };
}

/** Adds a tag for each name, since `\param x,y` documents two parameters. */
function addParams({ origin, name, direction = 'in', body }: Command, { tags }: Draft): void {
  const { word: names, rest } = takeWord(body);
  const note = direction === 'in' ? '' : ` *(${direction.replace(/, ?/, ', ')})*`;
  for (const param of splitNames(names))
    tags.push(withHead(origin, `@${name} ${param.replace(/^[*&]+/, '')}${note}`, rest));
}

const commaOutsideParentheses = /, (?![^(]{0,200}\))/;

function linkNames(line: TextLine): TextLine {
  return withText(line, line.text.split(commaOutsideParentheses).map(linkLeadingName).join(', '));
}
