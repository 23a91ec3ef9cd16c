import { expect } from 'chai';
import { findCodeBlocks, onlyFences, splitBlocks } from '../../src/text/blocks.ts';
import { startsBlock } from '../../src/text/line-rules.ts';

const ranges = (text, rules) => findCodeBlocks(text.split('\n'), rules).map(({ start, end }) => [start, end]);

describe('the block scanner', () => {
  it('finds fenced and indented code', () =>
    expect(ranges('a\n~~~\nb\n~~~\n\n    c\n\n    d\n\ne')).to.eql([
      [1, 4],
      [5, 8],
    ]));

  it('takes indented text for prose in a list and below a paragraph', () => {
    expect(ranges('- a\n\n    b')).to.eql([]);
    expect(ranges('a\n    b')).to.eql([]);
  });

  it('finds only fences when asked to', () =>
    expect(ranges('    a\n\n~~~\n~~~', onlyFences)).to.eql([[2, 4]]));

  it('closes an open fence inside its quotation', () =>
    expect(splitBlocks('> ~~~\na')).to.eql([{ kind: 'code', text: '> ~~~\n> a\n> ~~~' }]));

  it('tells the lines that end a paragraph from those that look like them', () => {
    const blocks = ['- a', '1) a', '## a', '> a', '| a |', '```js'];
    const others = ['-1', '#12 is fixed', '```a``` b', '*a*'];
    expect([...blocks, ...others].filter(startsBlock)).to.eql(blocks);
  });
});
