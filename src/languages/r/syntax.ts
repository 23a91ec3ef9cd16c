import type { Row } from '../../extract/scanner/row.js';
import { pattern } from '../../text/pattern.js';
import { roxygenDialect } from './roxygen.js';

/** What `r"--(` opens ends at `)--"`. */
function rawStringEnd(opening: string): string {
  const quote = opening.charAt(1);
  const dashes = opening.slice(2, -1);
  const closingBracket = ')]}'.charAt('([{'.indexOf(opening.slice(-1)));
  return closingBracket + dashes + quote;
}

/** A plain name, or any text in quotes or backticks. */
const functionName = /[`"']?(?<name>(?<=[`"'])[^`"']+|[\w.]+)[`"']?/;
/** A plain name, or any text in backticks. */
const variableName = /`?(?<name>(?<=`)[^`]+|[\w.]+)`?/;
const assignment = / ?(?:<<?-|=)/;
const classGenerator = /(?:\w+::)?(?:setClass|setRefClass|R6Class)/;
/** The name in the first argument of a call, as in `("Person"`. */
const nameArgument = / ?\( ?["'](?<name>[^"']+)/;

/** R, with roxygen2 comments. */
export const syntax: Row = {
  doc: ["#'", "##'"],
  comments: ['#'],
  strings: [
    { open: /\b[rR]["']-*[([{]/, close: rawStringEnd, multiline: true },
    { open: '"', escape: '\\', multiline: true },
    { open: "'", escape: '\\', multiline: true },
    '`',
  ],
  dialect: roxygenDialect,
  continues: /(?<=<- ?|= ?)\n/y,
  declaration: [
    // A backslash is short for `function`.
    { kind: 'function', pattern: pattern()`^${functionName}${assignment} ?(?:function|\\) ?(?=\()` },
    { kind: 'class', pattern: pattern()`^(?:[\w.]+ ?<- ?)?${classGenerator}${nameArgument}` },
    { kind: 'function', pattern: pattern()`^set(?:Generic|Method)${nameArgument}` },
    { kind: 'variable', ifDocumented: true, pattern: pattern()`^${variableName}${assignment}` },
    // A data set is documented above its name in quotes.
    { kind: 'variable', ifDocumented: true, pattern: /^"(?!_PACKAGE)(?<name>[\w.]+)"$/ },
  ],
  bodyStart: /^(?! ?")|\{/,
  exported: ({ name }) => !name.startsWith('.'),
};
