import { expect } from 'chai';
import { reader } from '../dialects.js';

const read = reader('csharp');

describe('C# XML comments', () => {
  it('makes a description and tags of the sections', () => {
    const text = `<summary>
  Pays <paramref name="sum"/>.
</summary>
<typeparam name="T">Currency.</typeparam>
<param name="sum">In <c>cents</c>.</param>
<returns><see langword="true"/> if paid.</returns>
<exception cref="T:CardException">Declined.</exception>`;
    expect(read(text)).to.eql([
      'Pays `sum`.',
      '@typeParam <T> Currency.',
      '@param <sum> In `cents`.',
      '@returns `true` if paid.',
      '@throws {CardException} Declined.',
    ]);
  });

  it('links a cref by its name and its number of type arguments', () => {
    expect(read('<see cref="List{T}"/> <see href="https://a.test">A</see><seealso cref="Cart"/>')).to.eql([
      '{@ref List<> `List<T>`} [A](https://a.test)',
      '@see {@ref Cart}',
    ]);
  });

  it('fences the code of an example', () => {
    expect(read('<example><code lang="C#">\n  if (a &lt; b) Go();\n</code></example>')).to.eql([
      '@example ```csharp\nif (a < b) Go();\n```',
    ]);
  });

  it('writes lists and tables', () => {
    const item = '<item><term>a</term><description>b</description></item>';
    expect(read(`<list type="bullet">${item}</list>`)).to.eql(['- **a** b']);
    expect(read(`<list type="table">${item.replaceAll('item', 'listheader')}${item}</list>`)).to.eql([
      '| **a** | b |\n| --- | --- |\n| **a** | b |',
    ]);
  });

  it('inherits, also when the element is not closed', () => {
    expect(read('<inheritdoc cref="Cart.Pay"/>')).to.eql(['@inheritDoc Cart.Pay']);
    expect(read('<inheritdoc><summary>Own.</summary>')).to.eql(['Own.', '@inheritDoc']);
  });

  it('leaves a comment without XML as it is', () => {
    expect(read('Holds a List<T>.\n\n    code')).to.eql(['Holds a List<T>.\n\n    code']);
  });
});
