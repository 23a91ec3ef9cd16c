/**
 * rustdoc: Markdown with intra-doc links, examples that hide lines, and sections under usual headings.
 * @module
 */
import {
  dedentLines,
  fenceEnd,
  finish,
  from,
  headed,
  isBlank,
  runEnd,
  withText,
  type Draft,
} from '../../comments/dialects/lines.js';
import { bracketLinks } from '../../comments/dialects/links.js';
import type { TextLine } from '../../comments/gutter.js';
import type { Dialect } from '../../comments/parse.js';
import { opensFence } from '../../text/line-rules.js';

const rustAttribute =
  /^(?:rust|no_run|ignore(?:-.*)?|should_panic|compile_fail|test_harness|standalone_crate|allow_fail|edition\d+|E\d{4}|)$/;
const argument = /^[-*+] +`?(\w+)`?(?: *[-–—:])? +/;

/** Reads rustdoc. */
export const rustdocDialect: Dialect = (written) => {
  const draft: Draft = { prose: [], tags: [] };
  for (const section of splitAtHeadings(bracketLinks(written, itemPath))) {
    const [heading, ...body] = section;
    const title = /^#{1,2} +(\w+):?\s*$/.exec(heading?.text ?? '')?.[1]?.toLowerCase();
    const hasCode = body.some(({ text }) => opensFence(text));
    if (!heading) continue;
    if ((title === 'examples' || title === 'example') && hasCode)
      draft.tags.push([withText(heading, '@example'), ...body]);
    else if (title === 'returns') draft.tags.push(headed(heading, '@returns', body));
    else if (title !== 'arguments' && title !== 'parameters') draft.prose.push(section);
    else if (!addArguments(draft, body)) draft.prose.push(section);
  }
  return finish(draft);
};

/** Splits at each heading that is no deeper than the one before, and tidies the code on the way. */
function splitAtHeadings(lines: readonly TextLine[]): TextLine[][] {
  let section: TextLine[] = [];
  const sections = [section];
  let level = 6;
  for (let at = 0; at < lines.length;) {
    const line = lines[at] as TextLine;
    const end = Math.max(fenceEnd(lines, at), at + 1);
    const depth = /^#+(?= )/.exec(line.text)?.[0].length ?? 7;
    if (depth <= level) {
      sections.push((section = []));
      level = depth;
    }
    for (const shown of end > at + 1 ? example(lines.slice(at, end)) : [line]) section.push(shown);
    at = end;
  }
  return sections;
}

/** A fence with no language, or with only test attributes, is Rust, and its lines that start with `#` are hidden. */
function example(block: TextLine[]): TextLine[] {
  const [opening, ...code] = block as [TextLine, ...TextLine[]];
  const fence = opensFence(opening.text) ?? '';
  const infoStart = opening.text.indexOf(fence) + fence.length;
  const words = opening.text
    .slice(infoStart)
    .replace(/\([^()]*\)/g, '')
    .split(/[\s,]+/);
  if (!words.every((word) => rustAttribute.test(word))) return block;
  const shown = code.filter(({ text }) => !/^\s*#(?:\s|$)/.test(text));
  return [
    withText(opening, `${opening.text.slice(0, infoStart)}rust`),
    ...shown
      .slice(runEnd(shown, 0, isBlank))
      .map((line) => withText(line, line.text.replace(/^(\s*)##/, '$1#'))),
  ];
}

/** Turns a section that is nothing but a list of arguments into tags. */
function addArguments(draft: Draft, lines: readonly TextLine[]): boolean {
  const tags: TextLine[][] = [];
  for (let at = runEnd(lines, 0, isBlank); at < lines.length;) {
    const line = lines[at] as TextLine;
    const [head, name] = argument.exec(line.text) ?? [];
    if (!head) return false;
    const end = runEnd(lines, at + 1, ({ text }) => !/^\S/.test(text));
    tags.push(
      headed(line, `@param ${name}`, [from(line, head.length), ...dedentLines(lines.slice(at + 1, end))]),
    );
    at = end;
  }
  draft.tags.push(tags.flat());
  return true;
}

/** `Vec::new`, without `crate::`, `Self::`, `struct@`, `!` or type arguments. */
function itemPath(written: string): string | undefined {
  const path = written.replace(
    /^[a-z]+@|^#(?:ty)?method\.|^&(?:mut )?|<[^<>]*>|(?:!|\(\))$|(?<=\w)#[\w.-]*$/g,
    '',
  );
  return /^[A-Za-z_]\w*(?:::\w+)*$/.test(path)
    ? path.replace(/^(?:(?:crate|self|super|Self)::)+/, '')
    : undefined;
}
