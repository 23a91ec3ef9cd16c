import { expect } from 'chai';
import { forVitePress } from '../../src/renderers/markdown/vitepress.ts';
import { flattenHeadings, headingsOf, lowerHeadings } from '../../src/text/headings.ts';
import { surroundingsOf } from '../../src/text/markers.ts';

describe('an underlined heading', () => {
  it('has the whole paragraph above as its text', () =>
    expect(headingsOf('One\n===\n\nTwo\nlines\n---')).to.eql([
      { level: 1, text: 'One' },
      { level: 2, text: 'Two lines' },
    ]));

  it('is not made by dashes below a blank line, a list, a table, HTML or code', () => {
    for (const above of ['a\n', '- a\nb', '| a |', '<div>', '~~~\na'])
      expect(headingsOf(`${above}\n---`), above).to.eql([]);
  });

  it('moves below the heading of its symbol', () =>
    expect(lowerHeadings('stop\n----\nCall it.', 2)).to.equal('### stop\nCall it.'));

  it('becomes a bold line in the text of a tag', () =>
    expect(flattenHeadings('stop\n----')).to.equal('**stop**'));

  it('keeps its anchor under VitePress', () => expect(forVitePress('a.b\n---')).to.include('a.b {#ab}\n---'));

  it('counts above a marker, whatever the line ends', () =>
    expect(surroundingsOf('API\r\n---\r\n<!-- docspout:start -->\r\n')).to.eql({
      headings: ['API'],
      level: 3,
    }));
});
