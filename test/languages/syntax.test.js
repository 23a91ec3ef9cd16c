import { expect } from 'chai';
import { languages, outline, read } from '../extract/scanner/read.js';

/** For each row: a path, a source, and its outline. */
const samples = {
  shell: [
    'a.sh',
    `#!/bin/sh
# Backups.

# Where to.
readonly TARGET=/srv
# Copies.
backup() {
  # Not a doc.
  cp "$1" "$TARGET"
}
function _log { :; }`,
    ['file: Backups.', 'constant TARGET: Where to.', 'function backup: Copies.', '-function _log'],
  ],
  sql: [
    'a.sql',
    `-- Visitors.
CREATE TABLE IF NOT EXISTS visitor (
  -- The key.
  id integer,
  name varchar(80), -- In full.
  PRIMARY KEY (id)
);
/** Counts. */
create or replace function tally(day date) returns int as $$ SELECT 1; $$;`,
    [
      'table visitor: Visitors.',
      'property visitor.id: The key.',
      'property visitor.name: In full.',
      'function tally: Counts.',
    ],
  ],
  lua: [
    'a.lua',
    `--- Queues.
-- @module queue

--- Adds
-- one.
function M.push(item) end
--[[-- Hidden. ]]
local grow = function(n) end`,
    ['file: Queues.', 'function M.push: Adds\none.', '-function grow: Hidden.'],
  ],
  css: [
    'a.css',
    `:root {
  /** Text. */
  --ink: #222;
}
p { margin: 0 }
@media print {
  /** A box. */
  .card > h2 { color: red }
}`,
    ['variable --ink: Text.', 'rule .card > h2: A box.'],
  ],
  scss: [
    'a.scss',
    `////
/// Spacing.
////

/// One step.
$gap: 4px !default;
/// Pads.
@mixin pad($n: 1) { padding-#{$side}: $n; }
@function _half($n) { @return 1; }`,
    ['file: Spacing.', 'variable $gap: One step.', 'mixin pad: Pads.', '-function _half'],
  ],
  less: [
    'a.less',
    '/// One step.\n@gap: 4px;\n/** Pads. */\n.pad(@n: 1) { @{side}: @n; }',
    ['variable @gap: One step.', 'mixin .pad: Pads.'],
  ],
  dart: [
    'a.dart',
    `/// Shops.
library shop;

/// A cart.
@immutable
class Cart {
  /// None.
  Cart.empty();
  /// Count.
  int get size => 0;
  void add(Item item, {int count = 1}) {}
}
class _Row { int at = 0; }`,
    [
      'file: Shops.',
      'class Cart: A cart.',
      'constructor Cart.Cart.empty: None.',
      'accessor Cart.size: Count.',
      'method Cart.add',
      '-class _Row',
      '-property _Row.at',
    ],
  ],
  scala: [
    'a.scala',
    `/** A cart. */
final case class Cart(id: Int) {
  /** Adds. */
  @inline def +=(item: Item): Cart = {
    val local = 1
  }
  private var size = 0
}
enum Gear:
  /** Hills. */
  case Low`,
    [
      'class Cart: A cart.',
      'property Cart.id',
      'method Cart.+=: Adds.',
      '-property Cart.size',
      'enum Gear',
      'enum-member Gear.Low: Hills.',
    ],
  ],
  r: [
    'a.R',
    "#' Pads.\n#' @export\npad <-\n  function(x, width = 2) {\n  inner <- function() 1\n}\n.trim = \\(x) x",
    ['function pad: Pads.', '-function .trim'],
  ],
  haskell: [
    'a.hs',
    `-- | Carts.
module Cart (Cart (..), (-->)) where

-- | A cart.
data Cart = Cart
  { size :: Int -- ^ Count.
  }

-- | Moves
-- all.
(-->) :: Cart
  -> Cart
grow :: Int`,
    [
      'file: Carts.',
      'type Cart: A cart.',
      'property Cart.size: Count.',
      'function (-->): Moves\nall.',
      '-function grow',
    ],
  ],
  ocaml: [
    'a.mli',
    `(** Carts. *)

type t = {
  size : int;
      (** Count. *)
  paid : bool;  (** Done. *)
}

val add : t -> t
[@@deprecated "use put"]
(** Adds. *)

(** None. *)
val empty : t`,
    [
      'file: Carts.',
      'type t',
      'property t.size: Count.',
      'property t.paid: Done.',
      'function add: Adds.',
      'constant empty: None.',
    ],
  ],
  pascal: [
    'a.pas',
    `{ Carts. }
unit Carts;
interface
type
  TCart = class;
  { Speed. }
  TGear = (
    { Hills. }
    gLow,
    gHigh);
type
  { A cart. }
  TCart = class(TObject)
  private
    FSize: Integer;
  public
    /// <summary>Adds.</summary>
    procedure Add(Item: TItem);
  end;`,
    [
      'file: Carts.',
      'enum TGear: Speed.',
      'enum-member TGear.gLow: Hills.',
      'enum-member TGear.gHigh',
      'class TCart: A cart.',
      '-property TCart.FSize',
      'method TCart.Add: Adds.',
    ],
  ],
  protobuf: [
    'a.proto',
    `// Shops.
package shop;
// A cart.
message Cart {
  map<string, int32> items = 1; // By id.
}
service Till {
  // Pays.
  rpc Pay(Cart) returns (Receipt);
}`,
    [
      'file: Shops.',
      'struct Cart: A cart.',
      'property Cart.items: By id.',
      'interface Till',
      'method Till.Pay: Pays.',
    ],
  ],
  solidity: [
    'a.sol',
    `pragma solidity ^0.8.0;
/// @title A vault.
contract Vault is Owned {
  mapping(address => uint) private held;
  /// Paid out.
  event Paid(address to);
  /** @notice Pays. */
  function pay(address to) external returns (bool) {}
}`,
    [
      'class Vault: A vault.',
      '-property Vault.held',
      'event Vault.Paid: Paid out.',
      'method Vault.pay: Pays.',
    ],
  ],

  java: [
    'A.java',
    '/** A <b>cart</b>. */\n@Entity(name = "c")\npublic class Cart {\n  /** New. */\n  public Cart() {}\n  int size;\n}',
    ['class Cart: A **cart**.', 'constructor Cart.Cart: New.', '-property Cart.size'],
  ],
  kotlin: [
    'a.kt',
    '/** A cart. */\nclass Cart {\n  /** Adds. */\n  fun <T> add(item: T) = 1\n  internal val size = 0\n}',
    ['class Cart: A cart.', 'method Cart.add: Adds.', '-property Cart.size'],
  ],
  swift: [
    'a.swift',
    '/// A cart.\npublic struct Cart {\n  /// New.\n  @inlinable public init() {}\n  var size = 0\n}',
    ['struct Cart: A cart.', 'constructor Cart.init: New.', '-property Cart.size'],
  ],
  python: [
    'a.py',
    '"""Shops."""\nclass Cart:\n    """A cart."""\n    @cache\n    def _add(self):\n        r"""Adds."""',
    ['file: Shops.', 'class Cart: A cart.', '-method Cart._add: Adds.'],
  ],
  go: [
    'a.go',
    '// Shops.\npackage shop\n// A cart.\ntype Cart struct {\n\tsize int // Count.\n}\n// Adds.\nfunc (c *Cart) Add() {}',
    ['file: Shops.', 'struct Cart: A cart.', '-property Cart.size: Count.', 'method Cart.Add: Adds.'],
  ],
  rust: [
    'a.rs',
    '//! Shops.\n/// A cart.\n#[derive(Debug)]\npub struct Cart {\n  /// Count.\n  size: u8,\n}',
    ['file: Shops.', 'struct Cart: A cart.', '-property Cart.size: Count.'],
  ],
  c: [
    'a.c',
    '/** Most. */\n#define MAX 8\n/** A ring. */\ntypedef struct { int at; } ring;\nstatic int grow(void) {}',
    ['macro MAX: Most.', 'struct ring: A ring.', 'property ring.at', '-function grow'],
  ],
  cpp: [
    'a.hpp',
    '/// A ring.\ntemplate <class T> class Ring {\n  int at;\npublic:\n  /// Adds.\n  void push(T item);\n};',
    ['class Ring: A ring.', '-property Ring.at', 'method Ring.push: Adds.'],
  ],
  csharp: [
    'a.cs',
    '/// <summary>A cart.</summary>\n[Serializable]\npublic class Cart {\n  public int Size { get; }\n}',
    ['class Cart: A cart.', 'property Cart.Size'],
  ],
  php: [
    'a.php',
    '<?php\n/** A cart. */\nfinal class Cart {\n  private int $size;\n  /** Adds. */\n  public function add($item) {}\n}',
    ['class Cart: A cart.', '-property Cart.size', 'method Cart.add: Adds.'],
  ],
};

describe('the shipped rows', () => {
  for (const { name } of languages) {
    it(`outlines ${name}`, () => {
      const [path, source, expected] = samples[name];
      const file = read(path, source);
      expect([...(file.module ? [`file: ${file.module.description}`] : []), ...outline(file)]).to.eql(
        expected,
      );
      expect([file.language, file.comments, file.diagnostics]).to.eql([name, [], []]);
    });
  }

  const first = (path, source) => read(path, source).symbols[0];

  it('reads parameters in either order, with defaults', () => {
    expect(first('a.dart', 'void add(Item item, {int n = 1}) {}').params).to.eql([
      { name: 'item', type: 'Item' },
      { name: 'n', type: 'int', optional: true, default: '1' },
    ]);
    expect(first('a.scala', 'def add(all: Map[K, V], s: String = "a,b") = 1').params).to.eql([
      { name: 'all', type: 'Map[K, V]' },
      { name: 's', type: 'String', optional: true, default: '"a,b"' },
    ]);
  });

  it('reads what a function returns, and what a class extends', () => {
    expect(first('a.sql', 'CREATE FUNCTION f() RETURNS int AS $$ $$;').returns).to.eql({ type: 'int' });
    expect(first('a.dart', 'class A extends B implements C, D {}')).to.deep.include({
      extends: ['B'],
      implements: ['C', 'D'],
    });
  });

  it('ends a signature before its body or attribute, but keeps what an alias stands for', () => {
    expect(first('a.dart', 'int get size => 0;').signature).to.equal('int get size');
    expect(first('a.mli', 'val f : a -> b [@@pure]').signature).to.equal('val f : a -> b');
    expect(first('a.hs', 'type Forest a = [Tree a]').signature).to.equal('type Forest a = [Tree a]');
  });

  it('does not take the number of a protobuf field for its default', () => {
    expect(first('a.proto', 'message A { int32 id = 1; }').members[0]).not.to.have.property('default');
  });

  it('gives a comment inside a signature to its parameter', () => {
    expect(first('a.c', 'void f(int n /**< Count. */);').params[0].description).to.equal('Count.');
  });

  it('gives up quickly on a line of type arguments that declares nothing', () => {
    expect(read('a.java', 'a<a>'.repeat(200)).symbols).to.eql([]);
    expect(first('a.java', 'Map<K, List<V>>[] all;')).to.include({ name: 'all', type: 'Map<K, List<V>>[]' });
  });

  it('lets a tag declare what has no code', () => {
    expect(outline(read('a.lua', '--- Opens.\n-- @function open\n-- @param path Where.'))).to.eql([
      'function open: Opens.',
    ]);
  });
});
