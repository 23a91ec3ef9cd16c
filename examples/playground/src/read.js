import { adoptChildren } from '../../../src/comments/children.js';
import { splitComment } from '../../../src/comments/gutter.js';
import { parseComment } from '../../../src/comments/parse.js';
import { createTagTable } from '../../../src/comments/tag-table.js';
import { createLocator } from '../../../src/model/location.js';

export const tags = createTagTable([]);

/** Takes a text that is one comment through the parser's stages. */
export function readComment(text, markers) {
  const problems = [];
  const locate = createLocator(text);
  const report = (code, message, at) => problems.push(at ? `Line ${at.line}: ${message}` : message);
  const written = text.trim();
  const offset = text.length - text.trimStart().length;
  const loc = { start: locate(offset), end: locate(offset + written.length) };

  const { open, close } = markers;
  if (!open) problems.push('Give an opening marker.');
  else if (!written.startsWith(open)) problems.push(`The comment does not start with ${open}.`);
  else if (close && !written.slice(open.length).endsWith(close))
    problems.push(`The comment does not end with ${close}.`);

  const comment = parseComment(written, markers, loc, { tags, report });
  const starts = Map.groupBy(comment.tags, (tag) => tag.loc.start.line);
  const lines = splitComment(written, markers, loc.start.column).map((parts, at) => {
    const number = loc.start.line + at;
    return { number, ...parts, tags: starts.get(number) ?? [] };
  });
  adoptChildren([comment], tags, report);
  return { lines, comment, problems, report };
}
