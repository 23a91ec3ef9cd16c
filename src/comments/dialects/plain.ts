import { indentOf } from '../../text/indent.js';
import { isListItem } from '../../text/line-rules.js';
import type { TextLine } from '../gutter.js';
import type { Dialect } from '../parse.js';
import { withText } from './lines.js';
import { mapProseRuns } from './prose-runs.js';

const ruler = /^\s*[#=*/_-]{4,}\s*$|^[#-]+$/;
const toolDirective = /^\s*(?:shellcheck \w+=|buf:lint:|protolint:|noqa\b|-\*- |vim?: ?\w+[= ])/;
/** What is left of the marker of a comment that starts its lines with `##` or `###`. */
const spareHashes = /^#+ (?=\S)|^#$/;
const label = /^\w[\w ]*:$/;

/**
 * Reads comments that follow no convention. Rulers and the directives of linters and editors go, and the lines
 * indented below a `Label:` become a list.
 */
export const plainDialect: Dialect = (lines) => mapProseRuns(lines, rewriteRun);

function rewriteRun(run: readonly TextLine[]): TextLine[] {
  const lines: TextLine[] = [];
  let isBelowLabel = false;
  for (const line of run) {
    if (ruler.test(line.text) || toolDirective.test(line.text)) continue;
    const text = line.text.replace(spareHashes, '');
    const words = text.trim();
    const isIndented = words !== '' && indentOf(text) > 0;
    if (isBelowLabel && isIndented) {
      lines.push(withText(line, isListItem(text) ? words : `- ${words}`));
      continue;
    }
    // Without a blank line, this text would join the last item.
    if (isBelowLabel && words) lines.push(withText(line, ''));
    lines.push(withText(line, text));
    isBelowLabel = label.test(text);
  }
  return lines;
}
