import { expect } from 'chai';
import { reader } from './dialects.js';

/** For each of the smaller dialects: a behaviour, a comment, and what is read. */
const cases = {
  kdoc: [
    ['ends an open element at a tag', '<i>A</i> <b>B\n@param n Count.', '*A* **B**', '@param <n> Count.'],
    ['leaves HTML in indented code', 'Gives:\n\n    <b>A</b>', 'Gives:\n\n    <b>A</b>'],
    [
      'reads a table whose cells are not closed',
      '<table>\n<tr><th>A<th>B</tr>\n<tr><td>`<a>`<td>[C]</tr>\n</table>',
      '| A | B |\n| --- | --- |\n| `<a>` | {@ref C} |',
    ],
    ['links names in brackets', '[Cart.add] or [this][Cart]', '{@ref Cart.add} or {@ref Cart this}'],
    [
      'reads tags without braces',
      '@param T Item.\n@param[n] Count.\n@throws IOException If shut.\n@suppress',
      '@typeParam <T> Item.',
      '@param <n> Count.',
      '@throws {IOException} If shut.',
      '@ignore',
    ],
  ],
  scaladoc: [
    ['reads a list whose items are not closed', '<ul>\n<li>A\n<li>B\n</ul>', '- A\n- B'],
    ['fences code', 'Use: {{{ a[[b]] }}} so.', 'Use:\n```scala\na[[b]]\n```\nso.'],
    ['reads wiki markup', "==Use==\n'''A''' ''b'' [[Cart$ it]]", '## Use\n**A** *b* {@ref Cart it}'],
    ['keeps the text below @inheritdoc', '@inheritdoc\nAlso logs.', '{@inheritDoc}\nAlso logs.'],
  ],
  dart: [
    ['links names and operators', '[size], [Object.==]', '{@ref size}, {@ref Object.==}'],
    ['keeps the text of a template', '{@template a}\nText.\n{@endtemplate}\n@nodoc', 'Text.', '@ignore'],
  ],
  lua: [
    [
      'reads LDoc',
      'See @{pl.List}.\n@tparam[opt=1] int n Count.\n@string s Text.\n@treturn bool Done.',
      'See {@ref pl.List}.',
      '@param {int} <n?=1> Count.',
      '@param {string} <s> Text.',
      '@returns {bool} Done.',
    ],
    [
      'reads annotations',
      '@param n? integer Count.\n@return table<string, any> # All.',
      '@param {integer} <n?> Count.',
      '@returns {table<string, any>} All.',
    ],
    ['takes no word of prose for a type', '@param s string to trim', '@param <s> string to trim'],
  ],
  haddock: [
    ['reads inline markup', "@f x@ is /not/ 'map', isn't a/b/c", "`f x` is *not* {@ref map}, isn't a/b/c"],
    ['fences bird tracks', '= Use\n> go 1', '# Use\n```haskell\ngo 1\n```'],
    ['fences blocks and sessions', '@\na\n@\n>>> b\n1', '```haskell\na\n```\n```haskell\n>>> b\n1\n```'],
    ['takes no fence in a bird track for its own', '>```\nText.', '````haskell\n```\n````\nText.'],
    ['keeps @since', '@since 0.8', '@since 0.8'],
  ],
  odoc: [
    [
      'reads inline markup',
      '{1 Use}\n[f [x]] is {b not} {!val:map}',
      '## Use\n`f [x]` is **not** {@ref map}',
    ],
    ['fences code', '{[ f [1] ]}', '```ocaml\nf [1]\n```'],
    ['reads @raise, and drops @inline', '@inline\n@raise Not_found If none.', '@throws {Not_found} If none.'],
  ],
  pasdoc: [
    [
      'reads tags with parentheses',
      '@abstract(Gives @nil or a @link(TCart).)\n@param(N The @code(Count).)\n@raises(EIO If shut.)',
      'Gives `nil` or a {@ref TCart}.',
      '@param <N> The `Count`.',
      '@throws {EIO} If shut.',
    ],
    ['reads tags without them', '@seealso TCart.Add', '@see {@ref TCart.Add}'],
    ['reads a doubled @ as text', '@@param is an @@-tag', '@param is an @-tag'],
    ["reads Delphi's XML", '<summary>Adds.</summary><returns>Sum.</returns>', 'Adds.', '@returns Sum.'],
  ],
  roxygen: [
    [
      'shares a description among parameters, and drops what steers the build',
      '@param x,y Place.\n@export\n@importFrom a b',
      '@param <x> Place.',
      '@param <y> Place.',
    ],
    ['fences examples', '@examples\npad("a")', '@example ```r\npad("a")\n```'],
    [
      'reads Rd and Markdown links',
      '\\code{\\link{pad}}, \\emph{a}, [trim()]',
      '{@ref pad}, *a*, {@ref trim()}',
    ],
    ['points to inherited parameters', '@inheritParams pad', '**Other parameters:** see {@ref pad}'],
  ],
  natspec: [
    [
      'joins the notice and the details',
      '@notice Pays.\n@param to Payee.\n@dev See {Vault-pay}.\n@custom:audit Done.',
      'Pays.\n\nSee {@ref Vault.pay}.',
      '@param <to> Payee.',
      '@audit Done.',
    ],
    ['keeps the text below @inheritdoc', '@inheritdoc Vault\nAlso logs.', 'Also logs.', '@inheritDoc'],
  ],
  sass: [
    ['reads a default after the name', '@param {color} $ink [red] - Ink.', '@param {color} <$ink?=red> Ink.'],
    ['reads the caption of an example', '@example scss - Basic\n  a { b: c }', '@example <Basic> a { b: c }'],
  ],
  plain: [
    ['drops rulers and directives', '#######\nBacks up.\nshellcheck disable=SC2034', 'Backs up.'],
    [
      'lists what is indented below a label',
      'Arguments:\n  A path\n  A size',
      'Arguments:\n- A path\n- A size',
    ],
  ],
};

for (const [name, rows] of Object.entries(cases)) {
  describe(`the ${name} dialect`, () => {
    for (const [behaviour, text, ...expected] of rows)
      it(behaviour, () => expect(reader(name)(text)).to.eql(expected));
  });
}
