import type { GrammarName } from '../../grammar.js';
import type { Row } from '../row.js';
import { c } from './c.js';
import { cpp } from './cpp.js';
import { csharp } from './csharp.js';
import { css } from './css.js';
import { dart } from './dart.js';
import { go } from './go.js';
import { haskell } from './haskell.js';
import { java } from './java.js';
import { kotlin } from './kotlin.js';
import { less } from './less.js';
import { lua } from './lua.js';
import { ocaml } from './ocaml.js';
import { pascal } from './pascal.js';
import { php } from './php.js';
import { protobuf } from './protobuf.js';
import { python } from './python.js';
import { r } from './r.js';
import { rust } from './rust.js';
import { scala } from './scala.js';
import { scss } from './scss.js';
import { shell } from './shell.js';
import { solidity } from './solidity.js';
import { sql } from './sql.js';
import { swift } from './swift.js';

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
