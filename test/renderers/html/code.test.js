import { expect } from 'chai';
import { highlightingOf } from '../../../src/languages/fences.ts';
import { renderSignature } from '../../../src/renderers/html/code.ts';
import { highlightScript } from '../../../src/renderers/html/script.ts';

const brief = (html) => html.replace(/<span class="hljs-(\w+)">(.*?)<\/span>/gs, '$1«$2»');

describe('coloured code', () => {
  it('marks keywords, the name and links in a signature, and no parameter', () => {
    const code = [{ text: 'function add(object, type: string): ' }, { text: 'Cart', url: 'a"b' }];
    expect(brief(renderSignature(code, 'add'))).to.equal(
      'keyword«function» title«add»(object, type: type«string»): <a href="a&quot;b">Cart</a>',
    );
  });

  it('gives each parameter of a long signature a line', () => {
    const long = 'x'.repeat(60);
    expect(renderSignature([{ text: `f(${long}: Map<K, V>, b: (c, d) => E): F` }]).split('\n')).to.eql([
      'f(',
      `  ${long}: Map&lt;K, V&gt;,`,
      '  b: (c, d) =&gt; E',
      '): F',
    ]);
  });

  it('knows the words of Java', () => {
    expect(brief(highlightScript('final int of = size();', highlightingOf('java')))).to.equal(
      'keyword«final» type«int» of = title«size»();',
    );
  });

  it('tells the strings, patterns and comments of a script apart', () => {
    expect(
      brief(highlightScript(`const a = of(1 / 2, /'/g, '//').catch; // don't`, highlightingOf('js'))),
    ).to.equal(
      `keyword«const» a = title«of»(number«1» / number«2», string«/'/g», string«'//'»).catch; comment«// don't»`,
    );
  });
});
