import type { Row } from '../../extract/scanner/row.js';
import { roxygenDialect } from './roxygen.js';

const rawStringEnd = (opening: string): string =>
  ')]}'.charAt('([{'.indexOf(opening.slice(-1))) + opening.slice(2, -1) + opening.charAt(1);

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
    {
      kind: 'function',
      pattern: /^[`"']?(?<name>(?<=[`"'])[^`"']+|[\w.]+)[`"']? ?(?:<<?-|=) ?(?:function|\\) ?(?=\()/,
    },
    {
      kind: 'class',
      pattern: /^(?:[\w.]+ ?<- ?)?(?:\w+::)?(?:setClass|setRefClass|R6Class) ?\( ?["'](?<name>[^"']+)/,
    },
    { kind: 'function', pattern: /^set(?:Generic|Method) ?\( ?["'](?<name>[^"']+)/ },
    { kind: 'variable', ifDocumented: true, pattern: /^`?(?<name>(?<=`)[^`]+|[\w.]+)`? ?(?:<<?-|=)/ },
    { kind: 'variable', ifDocumented: true, pattern: /^"(?!_PACKAGE)(?<name>[\w.]+)"$/ },
  ],
  bodyStart: /^(?! ?")|\{/,
  exported: ({ name }) => !name.startsWith('.'),
};
