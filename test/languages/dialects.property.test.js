import { expect } from 'chai';
import fc from 'fast-check';
import { check, textOf } from '../support/property.js';
import { dialects, parseIn, rewrite } from './dialects.js';

const split = (pieces) => pieces.split('¦');
const common = split(
  ' ¦\n¦\n¦\n\n¦\n  ¦\n    ¦\t¦`¦``¦\n```\n¦{¦}¦[¦]¦(¦)¦"¦\'¦*¦:¦,¦.¦-¦\n- ¦|¦\\¦@¦é¦😀¦\n@param ¦\n@return ¦\n@see ¦\n@throws ¦\n@own ',
);
const html = split(
  '<p>¦<b>¦</b>¦<br>¦<pre>¦</pre>¦<code>¦</code>¦<ul>¦<li>¦</ul>¦<table>¦<tr>¦<td>¦<td colspan=2 rowspan=2>¦</table>¦<dt>¦<h2>¦<a href="https://a.test">¦</a>¦&lt;¦<T>',
);
const xml = split(
  '<summary>¦</summary>¦<param name="a">¦</param>¦<returns>¦<example>¦<c>¦</c>¦<see cref="A">¦</see>¦<seealso cref="A">¦<paramref name="a">¦<inheritdoc>¦<inheritdoc/>¦<list type="table">¦<listheader>¦<item>¦<term>¦<![CDATA[¦]]>',
);

/** Each convention's syntax, less what is meant to hide text. */
const syntax = {
  csharp: [...html, ...xml],
  dart: split('{@endtemplate}¦]['),
  doxygen: [
    ...html,
    ...split(
      '\n\\param ¦\n\\param[out] ¦\n\\brief ¦\n\\retval ¦\n\\par ¦\n\\own ¦ \\c ¦ \\ref ¦ \\code ¦\\endcode ¦ \\link ¦\\endlink ¦\\f$¦ #¦\n\\li ',
    ),
  ],
  go: split('\nDeprecated: ¦\n\t¦\n  1. ¦\n# ¦_'),
  haddock: split('\n@\n¦\n> ¦\n>>> ¦/¦\n= ¦<https://a.test ¦>¦\nModule : '),
  javadoc: [
    ...html,
    ...split('{@code ¦{@link ¦{@literal ¦{@value ¦{@return ¦{@snippet :\n¦{@own ¦#¦\n@apiNote '),
  ],
  kdoc: split('\n@sample ¦\n@property ¦\n@constructor ¦]['),
  lua: [...html, ...split('\n@tparam ¦\n@param[opt] ¦\n@field ¦\n@usage ¦\n@type ¦ string ¦@{¦?')],
  natspec: split('\n@dev ¦\n@notice ¦\n@custom:own ¦\n@inheritdoc Base\n'),
  odoc: split('{[¦]}¦{v ¦ v}¦{!¦{{!¦{b ¦{1 ¦\n@raise '),
  pasdoc: [...xml, ...split('@link(¦@code(¦@bold(¦@param(¦@raises(¦@seealso(¦@@')],
  phpdoc: [...html, ...split('\n@var ¦\n@method ¦\n@template ¦$a ¦...¦{@see ¦{@inheritdoc}¦\n@inheritdoc\n')],
  plain: split('\nArguments:\n¦\n-----\n¦\n# '),
  python: split(
    '\nArgs:\n  ¦\nReturns:\n  ¦\nExample:\n  ¦\nParameters\n---\n¦\nReturns\n---\n¦\nSee Also\n---\n¦\n:param ¦\n:param a: ¦\n:type a: ¦\n:rtype: ¦\n:raises ¦::\n¦\n.. note:: ¦\n.. versionadded:: ¦\n>>> ¦:class:`¦`_¦ -- ',
  ),
  roxygen: split('\n@examples\n¦\n@section ¦\n@details ¦\n@inheritParams ¦\\code{¦\\link{¦\\href{'),
  rustdoc: split('\n# Examples\n¦\n# Arguments\n¦\n# Returns\n¦\n* ¦::¦]['),
  sass: split('\n@example scss ¦\n@type ¦\n@link ¦$¦...'),
  scaladoc: split("{{{¦}}}¦[[¦]]¦'''¦\n=¦\n@inheritdoc\n"),
  swift: split('\n- Parameter a: ¦\n- Parameters:¦\n  - a: ¦\n- Returns: ¦\n- Important: ¦/'),
};
/** A PHP link shows a name without its namespace, and a Swift parameter goes without its `label`. */
const shortening = { phpdoc: '\\', swift: ':' };
const hiding = split('<!--¦-->¦<a ¦>¦\n# ¦]: ¦\n\\ingroup ¦\ngo:build ¦\n@psalm-type ¦&#9999999;¦\0¦\ud83d');

describe('every dialect', () => {
  it('takes any text, and gives single lines that have a place in it', () => {
    const pieces = [...new Set([...common, ...hiding, ...Object.values(syntax).flat()]), 'word'];
    check(
      fc.property(textOf(pieces), (text) => {
        const lineCount = text.split('\n').length;
        const isSound = ({ text, line, column }) =>
          !text.includes('\n') && line >= 1 && line <= lineCount && column >= 1;
        for (const name of Object.keys(dialects))
          expect(
            rewrite(name, text).filter((line) => !isSound(line)),
            name,
          ).to.eql([]);
      }),
    );
  });

  it('keeps what follows a bracket in a Scaladoc link, unless that is the rest of a signature', () => {
    expect(JSON.stringify(parseIn('scaladoc', '[[)word]] [[pour(a:Int):Unit]]')))
      .to.include('word')
      .and.not.include('Unit');
  });

  for (const name of Object.keys(dialects)) {
    it(`loses no word: ${name}`, () => {
      const shared = common.filter((piece) => piece !== shortening[name]);
      const piece = fc.oneof(fc.constant('§'), fc.constantFrom(...shared), fc.constantFrom(...syntax[name]));
      check(
        fc.property(fc.array(piece, { maxLength: 24, size: 'max' }), (pieces) => {
          const words = [];
          const text = pieces.join('').replace(/§/g, () => words[words.push(`Word${words.length}x`) - 1]);
          const kept = JSON.stringify(parseIn(name, text));
          expect(
            words.filter((word) => !kept.includes(word)),
            JSON.stringify(text),
          ).to.eql([]);
        }),
      );
    });
  }
});
