import type { GrammarName } from '../extract/grammar.js';
import type { Row } from '../extract/scanner/row.js';
import { c } from './c/syntax.js';
import { cpp } from './cpp/syntax.js';
import { csharp } from './csharp/syntax.js';
import { css } from './css/syntax.js';
import { dart } from './dart/syntax.js';
import { go } from './go/syntax.js';
import { haskell } from './haskell/syntax.js';
import { java } from './java/syntax.js';
import { kotlin } from './kotlin/syntax.js';
import { less } from './less/syntax.js';
import { lua } from './lua/syntax.js';
import { ocaml } from './ocaml/syntax.js';
import { pascal } from './pascal/syntax.js';
import { php } from './php/syntax.js';
import { protobuf } from './protobuf/syntax.js';
import { python } from './python/syntax.js';
import { r } from './r/syntax.js';
import { rust } from './rust/syntax.js';
import { scala } from './scala/syntax.js';
import { scss } from './scss/syntax.js';
import { shell } from './shell/syntax.js';
import { solidity } from './solidity/syntax.js';
import { sql } from './sql/syntax.js';
import { swift } from './swift/syntax.js';

/** The languages that only the scanner reads. */
export const scannedRows: readonly Row[] = [
  shell,
  sql,
  lua,
  css,
  scss,
  less,
  dart,
  scala,
  r,
  haskell,
  ocaml,
  pascal,
  protobuf,
  solidity,
];

/** The rows that stand in when a grammar is not installed. */
export const fallbackRows: Record<GrammarName, Row> = {
  java,
  kotlin,
  swift,
  python,
  go,
  rust,
  c,
  cpp,
  csharp,
  php,
};
