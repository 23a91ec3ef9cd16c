import { expect } from 'chai';
import { parseIn, reader, rewrite } from '../dialects.js';

const read = reader('javadoc');

describe('Javadoc', () => {
  it('writes paragraphs, emphasis and headings as Markdown', () => {
    expect(read('One <b>big</b> <i>step</i>.\n<p>Two.<h2>Use</h2>Three.')).to.eql([
      'One **big** *step*.\n\nTwo.\n\n## Use\n\nThree.',
    ]);
  });

  it('keeps the braces and brackets of {@code} and {@literal}', () => {
    expect(read('{@code Map<K, V> m = {}} or {@literal a<b}')).to.eql(['`Map<K, V> m = {}` or a\\<b']);
  });

  it('fences a pre, in which an annotation is no tag', () => {
    expect(read('<pre>\n@Test\nif (a &lt; b)\n  go();\n</pre>\n@since 9')).to.eql([
      '```java\n@Test\nif (a < b)\n  go();\n```',
      '@since 9',
    ]);
    expect(read('<pre>{@code\n  List<B> all;\n}</pre>')).to.eql(['```java\nList<B> all;\n```']);
  });

  it('fences a snippet without its markup', () => {
    expect(read('{@snippet lang=sql :\n  SELECT 1; // @highlight regex="1"\n}')).to.eql([
      '```sql\nSELECT 1;\n```',
    ]);
  });

  it('links without a warning, and labels a member as Javadoc does', () => {
    expect(read('{@link Cart}, {@link #add(int,\nint)}, {@linkplain Cart#pay <b>pay</b>}')).to.eql([
      '{@ref Cart}, {@ref #add(int, int) `add(int, int)`}, {@ref Cart#pay **pay**}',
    ]);
  });

  it('reads block tags that have no braces', () => {
    expect(
      read('@param <T> Item.\n@param n {@code 0} up.\n@return It.\n@throws IOException If shut.'),
    ).to.eql([
      '@typeParam <T> Item.',
      '@param <n> `0` up.',
      '@returns It.',
      '@throws {IOException} If shut.',
    ]);
  });

  it('makes a sentence and a tag of {@return}', () => {
    expect(read('{@return the {@code size}}')).to.eql(['Returns the `size`.', '@returns the `size`']);
  });

  it('moves notes into the description', () => {
    expect(read('Sorts.\n@param a All.\n@implNote Stable.')).to.eql([
      'Sorts.\n\n**Implementation note:** Stable.',
      '@param <a> All.',
    ]);
  });

  it('nests lists whose items are never closed', () => {
    expect(read('<ol><li>a<ul><li>b</ul><li>c</ol>')).to.eql(['1. a\n\n   - b\n2. c']);
  });

  it('keeps the cells of a table below their headers when some span', () => {
    const table = '<table><tr><th rowspan=2>A<th colspan=2>B<th>C<tr><td>1<td>a|b<td>3</table>';
    expect(read(table)).to.eql(['| A | B |  | C |\n| --- | --- | --- | --- |\n|  | 1 | a\\|b | 3 |']);
  });

  it('takes neither a type argument for an element nor indentation for code', () => {
    expect(read('A Function<A> or List<String>.\n\n      More.')).to.eql([
      'A Function<A> or List<String>.\n\nMore.',
    ]);
  });

  it('keeps a web link, and only the text of a link into the Javadoc site', () => {
    expect(read('<a href="https://a.test/">A</a> <a href="../b.html">B</a>')).to.eql([
      '[A](https://a.test/) B',
    ]);
  });

  it('keeps the places of lines of code, by which the formatter knows them', () => {
    for (const text of ['<pre>\na\nb\n</pre>', '{@snippet :\na\nb\n}']) {
      const code = rewrite('javadoc', text).filter((line) => /^[ab]$/.test(line.text));
      expect(code.map(({ line }) => line)).to.eql([2, 3]);
    }
  });

  it('gives a tag its own line in the file', () => {
    expect(parseIn('javadoc', 'One.<p>Two.<p>Three.\n@since 9').tags[0].loc.start.line).to.equal(2);
  });
});
