/**
 * Finds the attributes that `__init__` assigns and documents, with `#:` or with a string below:
 *
 * ```python
 * #: How many goods fit.
 * self.size = size
 * ```
 * @module
 */
import type { Reading } from '../../extract/language.js';
import { flatten, type Masked } from '../../extract/scanner/code.js';
import { matchAt, skipSpace } from '../../extract/scanner/statements.js';
import type { Source } from '../../extract/source.js';
import { getOrCreate } from '../../model/collections.js';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import { countWhile, inSourceOrder } from '../../model/location.js';
import { addMember, walkSymbols } from '../../model/symbols.js';
import { pattern } from '../../text/pattern.js';
import { pythonDialect } from './docstring.js';
import { endOfStatement } from './statements.js';

const attributeName = /[\p{L}_][\p{L}\p{N}_]*/u;
const assignment = pattern('gmu')`^([ \t]+)self\.(${attributeName}) *(?=:|=(?!=))`;
/** In the mask, a string that is a whole statement. */
const loneString = /"+(?=[ \t]*(?:\n|$))/y;

/** Makes each documented attribute a member of its class, and lists all that a constructor assigns in its `assigns`. */
export function addAttributes(reading: Reading, code: Masked, source: Source): void {
  const constructors = findConstructors(reading.symbols);
  if (constructors.length === 0) return;
  reading.comments.sort(inSourceOrder);
  const freeComments = new Map(reading.comments.map((comment) => [comment.loc.end.line, comment]));
  const membersOf = new Map<DocSymbol, Map<string, DocSymbol>>();
  const taken = new Set<DocComment>();
  const assigned = new Map<DocSymbol, Set<string>>();

  let end = 0;
  let previousLine = 0;
  for (const { 0: head, 1: indent = '', 2: name = '', index } of code.mask.matchAll(assignment)) {
    if (index < end) continue;
    const start = index + indent.length;
    end = endOfStatement(code.mask, start);
    const loc = source.locate({ start, end });
    const found =
      constructors[countWhile(constructors, ({ init }) => init.loc.start.line < loc.start.line) - 1];
    if (!found || found.init.loc.end.line < loc.start.line) continue;
    if (!name.startsWith('_')) getOrCreate(assigned, found.init, () => new Set<string>()).add(name);

    const above = commentAbove(
      reading.comments,
      loc.start.line,
      Math.max(previousLine, found.init.loc.start.line),
    );
    previousLine = loc.end.line;
    const doc =
      docstringBelow(code, end, source) ??
      freeComments.get(loc.end.line) ??
      (above && above.loc.start.column <= loc.start.column ? above : undefined);
    const { owner } = found;
    const members = getOrCreate(
      membersOf,
      owner,
      () => new Map(owner.members?.map((each) => [each.name, each])),
    );
    if (!doc || members.get(name)?.doc) continue;

    taken.add(doc);
    // The class body may have declared it already, for the sake of its type.
    const attribute = getOrCreate(members, name, () => {
      const type = /^: ?([^=]+?) ?(?:=|$)/.exec(flatten(code, { start: index + head.length, end }).text)?.[1];
      const exported = owner.exported && !name.startsWith('_');
      const signature = type ? `${name}: ${type}` : name;
      const created: DocSymbol = { name, kind: 'property', signature, exported, ...(type && { type }), loc };
      addMember(owner, created);
      return created;
    });
    attribute.doc = doc;
  }
  for (const [init, names] of assigned) init.assigns = [...names];
  reading.comments = reading.comments.filter((comment) => !taken.has(comment));
  for (const owner of membersOf.keys()) owner.members?.sort((a, b) => a.loc.start.line - b.loc.start.line);
}

/** The last comment between two lines. The code that works out the value may stand between it and the assignment. */
function commentAbove(
  comments: readonly DocComment[],
  line: number,
  firstLine: number,
): DocComment | undefined {
  const last = comments[countWhile(comments, ({ loc }) => loc.end.line < line) - 1];
  return last && last.loc.start.line > firstLine ? last : undefined;
}

/** Each `__init__` with its class, in source order. */
function findConstructors(symbols: DocSymbol[]): { init: DocSymbol; owner: DocSymbol }[] {
  const constructors: { init: DocSymbol; owner: DocSymbol }[] = [];
  walkSymbols(symbols, (symbol, parents) => {
    const owner = parents.at(-1);
    if (owner && ['__init__', '__post_init__'].includes(symbol.name))
      constructors.push({ init: symbol, owner });
  });
  return constructors;
}

function docstringBelow({ text, mask }: Masked, offset: number, source: Source): DocComment | undefined {
  const start = skipSpace(mask, offset, mask.length);
  const string = matchAt(loneString, mask, start)?.[0];
  const quotes = text.slice(start, start + 3);
  if (!string || (quotes !== '"""' && quotes !== "'''")) return undefined;
  return source.comment(
    { start, end: start + string.length },
    { open: quotes, close: quotes },
    pythonDialect,
  );
}
