/**
 * The Doxygen commands that enclose declarations: `@name` with `@{` and `@}`, and `@cond` with `@endcond`.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import { isDoc, type FoundComment } from '../../extract/scanner/comments.js';
import type { Source } from '../../extract/source.js';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import { comparePositions, countWhile, inSourceOrder, type Position } from '../../model/location.js';
import { walkSymbols } from '../../model/symbols.js';
import { anyOf, pattern } from '../../text/pattern.js';

const groupCommand = /defgroup|addtogroup|weakgroup|name/;
/** The commands that make a comment about a file, a group or a page. */
const structuralCommand = pattern()`[@\\](?:file|dir|${groupCommand}|page|mainpage|cond|endcond)\b`;
const onlyOpens = /^\W*[@\\]\{\W*$/;
/** What follows `@}` on its line only says which group it closes. */
const onlyCloses = /^\W*[@\\]\}.*(?:\n\W*)?$/;

/** Matches a comment that is not about the declaration below it. */
export const aside = anyOf([structuralCommand, onlyOpens, onlyCloses]);

/** Matches a line comment after which the next line is another comment, which may document a declaration. */
export const endsRun = /[@\\]\{\s*$|^\W{2,4}\s*[@\\](?:\}|(?:end)?cond\b)/;

/** Captures a command that stands first on its line, and the rest of that line. */
const leadingCommand = /(?<=^[\s/*!]{0,80})[@\\](name\b|cond\b|endcond\b|\})(.*)/;
const finalBracket = /[@\\]\}(?=[\s*/]{0,80}$)/;
const enclosingCommand = anyOf([leadingCommand, finalBracket], 'gm');

/** The part of a file that a command encloses. One that is never closed has no end. */
interface Region {
  start: Position;
  end?: Position;
}

interface NamedRegion extends Region {
  title: string;
}

/** A symbol with the one that it is a member of. */
interface Placed {
  symbol: DocSymbol;
  loc: DocSymbol['loc'];
  parent: DocSymbol | undefined;
}

/** Puts the declarations after each `@name` into its group, and hides those after each `@cond`. */
export function applyGroups(reading: Reading, source: Source, comments: readonly FoundComment[]): void {
  if (!/[@\\](?:name|cond)\b/.test(source.text)) return;
  const { groups, hidden } = findRegions(source, comments);
  const placed: Placed[] = [];
  walkSymbols(reading.symbols, (symbol, parents) =>
    placed.push({ symbol, loc: symbol.loc, parent: parents.at(-1) }),
  );
  placed.sort(inSourceOrder);

  for (const region of hidden) for (const { symbol } of within(placed, region)) hide(symbol);

  const free = reading.module ? [reading.module, ...reading.comments] : reading.comments;
  const freeByLine = new Map(free.map((comment) => [comment.loc.start.line, comment]));
  const used = new Set<DocComment>();
  for (const region of groups) {
    const inside = within(placed, region);
    const members = inside.filter(({ parent }) => parent === inside[0]?.parent).map(({ symbol }) => symbol);
    const comment = freeByLine.get(region.start.line);
    if (members.length === 0 || !comment) continue;
    formGroup(members, region.title, comment);
    if (comment.tags.length === 0) used.add(comment);
  }
  reading.comments = reading.comments.filter((comment) => !used.has(comment));
  if (reading.module && used.has(reading.module)) delete reading.module;
}

/** Finds the groups and the hidden regions. Neither kind nests: a `@name` ends the group before it. */
function findRegions(
  source: Source,
  comments: readonly FoundComment[],
): { groups: NamedRegion[]; hidden: Region[] } {
  const groups: NamedRegion[] = [];
  const hidden: Region[] = [];
  /** For each open `@cond`, its region, unless it hides nothing further. */
  const conditions: (Region | undefined)[] = [];
  for (const comment of comments) {
    for (const match of source.text.slice(comment.start, comment.end).matchAll(enclosingCommand)) {
      const [, command = '}', rest = ''] = match;
      // `//@}` is a plain comment, but authors write it so.
      if (command !== '}' && !isDoc(comment)) continue;
      const start = source.position(comment.start);
      if (command === 'cond') {
        const isHiding = hidden.length > 0 && !hidden.at(-1)?.end;
        const region = isHiding || rest.trimStart().startsWith('!') ? undefined : { start };
        conditions.push(region);
        if (region) hidden.push(region);
        continue;
      }
      const closed = command === 'endcond' ? conditions.pop() : groups.at(-1);
      if (closed) closed.end ??= start;
      const title = command === 'name' ? rest.replace(/[@\\]\{.*|\*+\/.*/, '').trim() : '';
      if (title) groups.push({ start, title });
    }
  }
  return { groups, hidden };
}

function within(placed: readonly Placed[], { start, end }: Region): Placed[] {
  const countBefore = (position: Position): number =>
    countWhile(placed, ({ loc }) => comparePositions(loc.start, position) < 0);
  return placed.slice(countBefore(start), end && countBefore(end));
}

/** File pages show what is documented even if it is not exported, so a comment also gets the tag that hides it. */
function hide(symbol: DocSymbol): void {
  // A namespace may be opened again outside the region.
  if (symbol.kind === 'namespace') return;
  symbol.exported = false;
  if (symbol.doc)
    symbol.doc = { ...symbol.doc, tags: [...symbol.doc.tags, { tag: 'internal', description: '' }] };
}

/** Moves the text of a group's comment, less the heading that `@name` made, to its first public member. */
function formGroup(members: readonly DocSymbol[], title: string, comment: DocComment): void {
  const description = comment.description.replace(/^## .*\n*/m, '').trim();
  const first = members.find(({ exported }) => exported) ?? members[0];
  for (const member of members)
    member.group = member === first && description ? { title, description } : { title };
  comment.description = '';
}
