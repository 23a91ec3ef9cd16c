import { plainDialect } from '../../comments/dialects/plain.js';
import type { Delimiter, Row } from '../../extract/scanner/row.js';
import { pattern } from '../../text/pattern.js';
import { blockComment, starDoc } from '../common-syntax.js';

/** PostgreSQL's `$tag$…$tag$`. MySQL uses `$$` to end statements, as in `DELIMITER $$` and `END $$`. */
const dollarQuoted: Delimiter = {
  open: /(?<![\w$]|DELIMITER |END ?)\$(?:[A-Za-z_]\w*)?\$/,
  close: (tag) => tag,
  multiline: true,
};

const constraint = /(?:CONSTRAINT|PRIMARY KEY|FOREIGN KEY|UNIQUE|CHECK|EXCLUDE|LIKE|INDEX)\b/;
/** MySQL's `KEY by_name (name)`. With a number in the parentheses it is a column, as `key varchar(20)` is. */
const indexKey = /KEY [\w`]+ ?\((?!\d)/;
const columnName = /["`[]?(?<name>[\p{L}\p{N}_$]+)["`\]]?/u;
const columnType = /(?<type>\w+(?: ?\([^()]*\))?)/;

/** `CREATE`, and words such as `OR REPLACE` or `DEFINER=root@localhost`. */
const create = /^CREATE (?:[\w=@`]+ ){0,5}?/;
const ifNotExists = /(?:IF NOT EXISTS )?/;
const name = /(?<name>[^\s(;]+)/;

/** SQL, in the dialects of PostgreSQL, MySQL, SQLite, Oracle and SQL Server. */
export const syntax: Row = {
  doc: [starDoc, '--', blockComment],
  trailingDoc: ['--'],
  comments: ['--', blockComment],
  strings: [
    { open: /\b[Ee]'/, close: "'", escape: '\\', multiline: true },
    dollarQuoted,
    { open: "'", escape: "'", multiline: true },
    { open: '"' },
    { open: '`' },
  ],
  dialect: plainDialect,
  continues: /\s+(?:\(|RETURNS?\b|@)/iy,
  commas: ['table'],
  declaration: [
    {
      kind: 'property',
      within: 'table',
      pattern: pattern('iu')`^(?!${constraint}|${indexKey})${columnName} ?${columnType}?`,
    },
    pattern('i')`${create}(?<kind>TABLE|FUNCTION|PROCEDURE|PROC|TYPE) ${ifNotExists}${name}`,
    { kind: 'type', pattern: pattern('i')`${create}(?:VIEW|DOMAIN) ${ifNotExists}${name}` },
    // `CREATE INDEX ON orders` has no name.
    {
      kind: 'rule',
      pattern: pattern(
        'i',
      )`${create}(?:TRIGGER|INDEX|POLICY|RULE) (?:CONCURRENTLY )?${ifNotExists}(?!ON )${name}`,
    },
  ],
  bodyStart: /;|\b(?:AS|IS|BEGIN|LANGUAGE)\b|(?<=^ ?)\(/i,
};
