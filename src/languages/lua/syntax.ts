import type { Row } from '../../extract/scanner/row.js';
import { luaDialect } from './ldoc.js';

/** What `[==[` opens ends at `]==]`, with as many equals signs. */
const longBracketEnd = (opening: string): string => `]${opening.replace(/[^=]/g, '')}]`;

/** Lua, with the comments of LDoc and of the Lua language server. */
export const syntax: Row = {
  doc: ['---', { open: /--\[=*\[--(?!-)/, close: longBracketEnd }],
  comments: ['--', { open: /--\[=*\[/, close: longBracketEnd }],
  plainLinesContinue: true,
  strings: ['"', "'", { open: /\[=*\[/, close: longBracketEnd, multiline: true }],
  dialect: luaDialect,
  declaration: [
    { kind: 'function', pattern: /^(?:local )?function (?<name>[\w.:]+)/ },
    { kind: 'function', pattern: /^(?:local )?(?<name>[\w.]+) ?= ?function ?(?=\()/ },
    { kind: 'variable', ifDocumented: true, pattern: /^(?:local )?(?<name>[\w.]+) ?=(?!=)/ },
  ],
  // The body starts right after the parameters.
  bodyStart: /^/,
};
