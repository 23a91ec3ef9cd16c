import { plainDialect } from '../../comments/dialects/plain.js';
import { block, starDoc } from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';

/** SQL, in the dialects of PostgreSQL, MySQL, SQLite, Oracle and SQL Server. */
export const syntax: Row = {
  doc: [starDoc, '--', block],
  trailingDoc: ['--'],
  comments: ['--', block],
  strings: [
    { open: /\b[Ee]'/, close: "'", escape: '\\', multiline: true },
    { open: /(?<![\w$]|DELIMITER |END ?)\$(?:[A-Za-z_]\w*)?\$/, close: (tag) => tag, multiline: true },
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
      pattern:
        /^(?!(?:CONSTRAINT|PRIMARY KEY|FOREIGN KEY|UNIQUE|CHECK|EXCLUDE|LIKE|INDEX)\b|KEY [\w`]+ ?\((?!\d))["`[]?(?<name>[\p{L}\p{N}_$]+)["`\]]? ?(?<type>\w+(?: ?\([^()]*\))?)?/iu,
    },
    /^CREATE (?:[\w=@`]+ ){0,5}?(?<kind>TABLE|FUNCTION|PROCEDURE|PROC|TYPE) (?:IF NOT EXISTS )?(?<name>[^\s(;]+)/i,
    {
      kind: 'type',
      pattern: /^CREATE (?:[\w=@`]+ ){0,5}?(?:VIEW|DOMAIN) (?:IF NOT EXISTS )?(?<name>[^\s(;]+)/i,
    },
    {
      kind: 'rule',
      pattern:
        /^CREATE (?:[\w=@`]+ ){0,5}?(?:TRIGGER|INDEX|POLICY|RULE) (?:CONCURRENTLY )?(?:IF NOT EXISTS )?(?!ON )(?<name>[^\s(;]+)/i,
    },
  ],
  bodyStart: /;|\b(?:AS|IS|BEGIN|LANGUAGE)\b|(?<=^ ?)\(/i,
};
