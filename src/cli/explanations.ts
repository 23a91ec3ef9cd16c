/**
 * The answers of `docspout explain`, as text for people.
 * @module
 */
import { join } from 'node:path';
import { countOf, printable, type CommentCounts, type NameMatch, type Settings } from '../engine/index.js';
import { projectPath } from '../platform/paths.js';

/** A match as the command gives it. */
export interface PrintedMatch extends Omit<NameMatch, 'page'> {
  shown: boolean;
  /** The path of its page in the output folder. */
  page?: string;
  anchor?: string;
}

/** How many of the comments that are hidden for one reason are named. */
const maxPlaces = 3;

/** Prints a paragraph for each match, or else that there is none. */
export function printMatches(
  name: string,
  matches: readonly PrintedMatch[],
  nearest: string | undefined,
  { out }: Settings,
): void {
  if (matches.length === 0) {
    const advice =
      nearest === undefined ? 'Check that its file is among them.' : `Did you mean "${nearest}"?`;
    printLines([`Nothing among the inputs has the name "${name}". ${advice}`]);
  }
  for (const [at, match] of matches.entries()) {
    const { kind, path, line, page = '', anchor, cause } = match;
    const address = projectPath(process.cwd(), join(out, page)) + (anchor ? `#${anchor}` : '');
    const outcome = cause
      ? [`  is on no page: ${cause.message} (${cause.path}:${cause.line}).`, `  ${cause.cure}`]
      : [`  is on ${address}`];
    printLines([...(at > 0 ? [''] : []), `${match.name} (${kind}, ${path}:${line})`, ...outcome]);
  }
}

/** Prints the totals, and then a paragraph for each reason. */
export function printCounts({
  sources,
  unreadSources,
  total,
  shown,
  hidden,
}: CommentCounts & { sources: number; unreadSources: number }): void {
  printLines([
    `${countOf(total, 'doc comment')} in ${countOf(sources, 'source')}: ${shown} shown, ${total - shown} hidden`,
  ]);
  if (unreadSources > 0)
    printLines([
      `Not read: ${countOf(unreadSources, 'further source')}, which the option "exclude" or the default inputs leave out.`,
    ]);

  const width = String(total).length;
  const indent = ' '.repeat(width + 2);
  for (const { reason, message, cure, count, comments } of hidden) {
    const places = comments
      .slice(0, maxPlaces)
      .map(({ path, line, name = '' }) => `${path}:${line} ${name}`.trimEnd());
    if (count > maxPlaces) places.push(`and ${count - maxPlaces} more`);
    const details = [cure, ...places].map((line) => indent + line);
    printLines(['', `${String(count).padStart(width)}  ${message} [${reason}]`, ...details]);
  }
}

function printLines(lines: readonly string[]): void {
  console.log(lines.map(printable).join('\n'));
}
