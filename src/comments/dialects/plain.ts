import { indentOf } from '../../text/indent.js';
import { isListItem } from '../../text/line-rules.js';
import type { TextLine } from '../gutter.js';
import type { Dialect } from '../parse.js';
import { mapProseRuns, withText } from './lines.js';

const ruler = /^\s*[#=*/_-]{4,}\s*$|^[#-]+$/;
const directive = /^\s*(?:shellcheck \w+=|buf:lint:|protolint:|noqa\b|-\*- |vim?: ?\w+[= ])/;

/**
 * Reads comments that follow no convention, as those of shell scripts and SQL do. Rulers and the directives of
 * linters go, and the lines indented below a `Label:` become a list.
 */
export const plainDialect: Dialect = (lines) =>
  mapProseRuns(lines, (run) => {
    let listing = false;
    return run
      .filter(({ text }) => !ruler.test(text) && !directive.test(text))
      .flatMap((line): TextLine[] => {
        const text = line.text.replace(/^#+ (?=\S)|^#$/, '');
        const wasListing = listing;
        const indented = indentOf(text) > 0 && text.trim() !== '';
        listing = indented ? listing : /^\w[\w ]*:$/.test(text);
        if (indented && listing) return [withText(line, isListItem(text) ? text.trim() : `- ${text.trim()}`)];
        return wasListing && text.trim()
          ? [withText(line, ''), withText(line, text)]
          : [withText(line, text)];
      });
  });
