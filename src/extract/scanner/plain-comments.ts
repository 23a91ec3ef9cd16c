/**
 * With the option `plainComments`, a plain comment right above a declaration documents it, as in Go.
 * @module
 */
import { isDeepStrictEqual } from 'node:util';
import type { Dialect } from '../../comments/parse.js';
import { memoize } from '../../model/collections.js';
import { pattern } from '../../text/pattern.js';
import type { Source } from '../source.js';
import type { Row } from './row.js';

/** The row by which a file is read. */
export function rowFor({ plainComments }: Source, row: Row): Row {
  return plainComments ? withPlainDocs(row) : row;
}

/** The `#!` line that starts a script. It has the form of a plain comment, but is never documentation. */
export const shebang = { open: /^#!(?= ?\/)/ };

const withPlainDocs = memoize((row: Row): Row => ({
  ...row,
  doc: [...(row.doc ?? []), ...plainMarkersOf(row)],
  comments: [shebang, ...(row.comments ?? [])],
  trailingDoc: [...(row.trailingDoc ?? []), ...trailingMarkersOf(row)],
  dialect: (lines) => {
    const prose = withoutToolLines(lines);
    return row.dialect?.(prose) ?? prose;
  },
}));

/** The markers of plain comments, less {@link shebang} where the language lists that itself. */
function plainMarkersOf({ comments = [] }: Row): NonNullable<Row['comments']> {
  return comments.filter((marker) => !isDeepStrictEqual(marker, shebang));
}

/** Without braces, a comment after the last line of a body could not be told from one after its owner. */
function trailingMarkersOf({ layout = 'indent', comments = [] }: Row): string[] {
  return layout === 'indent' ? [] : comments.filter((marker) => typeof marker === 'string');
}

const ruler = /^\s*[=*/_#~-]{8,}\s*$/;
const ofFormatter = /clang-format o|prettier-ignore|MARK:/;
const ofLinter = /NOLINT|eslint-|@ts-|noqa\b|pylint:|type: ignore|swiftlint:/;
const linterDirective = pattern()`^\s*(?:${ofFormatter}|${ofLinter})`;

/** Leaves out the lines of a plain comment that are not for readers: rulers, and the directives of tools. */
export const withoutToolLines: Dialect = (lines) =>
  lines.filter(({ text }) => !ruler.test(text) && !linterDirective.test(text));
