import { expect } from 'chai';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { renderLayoutTag } from '../../../src/comments/layout/index.ts';
import { createTagTable } from '../../../src/comments/tag-table.ts';
import { extractFile } from '../../../src/extract/file.ts';
import { builtInLanguages } from '../../../src/languages/index.ts';

function render(text, warn = expect.fail) {
  const source = `/*\n${text.replace(/^/gm, ' * ')}\n */`;
  const { comments } = extractFile(source, 'a.js', { languages: builtInLanguages, tags: createTagTable([]) });
  return renderLayoutTag(comments[0].tags[0], { warn, imageUrl: () => undefined });
}

const html = (text) =>
  micromark(render(text), {
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
    allowDangerousHtml: true,
  }).replaceAll('\n', '');

describe('layout tags on pages', () => {
  const blocks = {
    '@Title Cart\nHolds items.': '# Cart\nHolds items.',
    '@Title\nCart': '# Cart',
    '@Title:3 Cart': '### Cart',
    '@Title:9 Cart': '###### Cart',
    '@Title4 Cart': '#### Cart',
    '@Title': '',
    '@Usage Call it:\nadd(1)': '## Usage\nCall it:\n```\nadd(1)\n```',
    '@Usage Just call it.': '## Usage\nJust call it.',
    '@Description One\nTwo': '## Description\nOne\nTwo',
    '@Default\nOnce': 'Once',
    '@Custom <hr />': '<hr />',
    '@Bold One\nTwo': '**One\nTwo**',
    '@Italic One\nTwo\n\n- a\n- b': '*One\nTwo*\n\n- *a*\n- *b*',
    '@Crossover Old': '~~Old~~',
    '@Bold': '',
    '@Img [a.png, A cart] Look:': 'Look:\n\n![A cart](a.png)',
    '@Image [my cart (1).png, [x]]\nBelow': '![\\[x\\]](<my cart (1).png>)\n\nBelow',
    '@Quote Hm': '> Hm',
    '@Quote She said:\nOne\n\nTwo': 'She said:\n> One\n>\n> Two',
    '@Code {js} Like so:\nadd(1)': 'Like so:\n\n```js\nadd(1)\n```',
    '@Code {md}\n```\nx\n```': '````md\n```\nx\n```\n````',
    '@Table [a, bb] N\n@Row [1, 2]\n@Column [bb] xyz':
      'N\n\n| a | bb  |\n| - | --- |\n| 1 | 2   |\n| - | xyz |',
    '@Table [a]\n@Row [1, 2]': '| a |   |\n| - | - |\n| 1 | 2 |',
    '@Table [a]\n@Column [a] {@link b|c}': '| a           |\n| ----------- |\n| {@link b c} |',
    '@Object O\n@Key {int!} [a, 1] Text\n@Key [a.b]':
      'O\n\n- **a** `int` *(default: 1)* *required*\n\n  Text\n\n  - **b**',
    '@Object\n@Key [a]\n@Key [c]\n@Key [a.b]': '- **a**\n\n- **c**\n\n- **a.b**',
    '@Key [__proto__]': '- **\\_\\_proto\\_\\_**',
    '@Row [1]': '|   |\n| - |\n| 1 |',
  };
  for (const [text, block] of Object.entries(blocks)) {
    it(`renders ${JSON.stringify(text)}`, () => expect(render(text)).to.equal(block));
  }

  it('leaves other tags to the caller', () => {
    expect(renderLayoutTag({ tag: 'constructor', description: '' }, { warn: expect.fail })).to.equal(
      undefined,
    );
  });

  it('keeps pipes and line breaks inside the cell of a one-column table', () => {
    expect(html('@Table [a]\n@Column [a] `x|y`\nb\nc')).to.include(
      '<tr><td><code>x|y</code> b<br />c</td></tr>',
    );
  });

  it('warns of an image without a path, and of a column without a header, and keeps their text', () => {
    const warnings = [];
    const warn = (message) => warnings.push(message);
    expect(render('@Img Look', warn)).to.equal('Look');
    expect(render('@Table [a]\n@Column [b] Lost', warn)).to.equal('| a |\n| - |\n\nLost');
    expect(warnings).to.eql([
      '@Img names no image. Write @Img [path, alternative text].',
      '@Column [b] names no header of its @Table [a].',
    ]);
  });

  describe('@Date', () => {
    const { env } = process;
    afterEach(() => (process.env = env));

    it('shows SOURCE_DATE_EPOCH', () => {
      process.env = { SOURCE_DATE_EPOCH: '86461' };
      expect(render('@Date Built')).to.equal('Built\n1970-01-02 00:01:01');
    });

    it('warns and shows the present when that is no number', () => {
      process.env = { SOURCE_DATE_EPOCH: 'soon' };
      const warnings = [];
      const shown = render('@Date', (message) => warnings.push(message));
      expect(Date.parse(`${shown}Z`)).to.be.closeTo(Date.now(), 60_000);
      expect(warnings).to.have.length(1);
    });
  });
});
