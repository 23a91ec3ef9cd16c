import { expect } from 'chai';
import iconv from 'iconv-lite';
import { splice } from '../../src/engine/splice.ts';
import { surroundingsOf } from '../../src/text/markers.ts';

const [start, end] = ['<!-- docspout:start -->', '<!-- docspout:end -->'];

function spliced(file, content = 'new', encoding = undefined) {
  const problems = [];
  const bytes = splice(Buffer.from(file), content, encoding, (code, _, at) =>
    problems.push(`${code} ${at?.line}`),
  );
  return bytes ? Buffer.from(bytes) : problems.join();
}

describe('splice', () => {
  for (const [encoding, text, option] of [
    ['utf-8', 'Café 🙂'],
    ['utf-8', '\uFEFFCafé'],
    ['utf-16le', '\uFEFFCafé 🙂'],
    ['utf-16be', '\uFEFFCafé'],
    ['windows-1252', 'Café'],
    ['shift_jis', '表示', 'shift_jis'],
  ]) {
    it(`keeps ${encoding}${text.startsWith('\uFEFF') ? ' with its mark' : ''}, and any line end`, () => {
      const word = text.replace('\uFEFF', '');
      for (const eol of ['\n', '\r\n', '\r']) {
        const file = (...middle) =>
          iconv.encode([text, `  ${start} `, ...middle, end, word].join(eol), encoding);
        const after = spliced(file('old'), `${word}\nb\n`, option);
        expect(after).to.eql(file('', word, 'b', ''));
        expect(spliced(after, `${word}\nb\n`, option)).to.eql(after);
      }
    });
  }

  it('keeps bytes that do not decode', () => {
    const file = (middle) =>
      Buffer.from(`\xEF\xBB\xBF\x81\xFF\xE0\n${start}\n${middle}${end}\n\x81`, 'latin1');
    for (const encoding of [undefined, 'shift_jis', 'gbk'])
      expect(spliced(file('old\n'), 'new', encoding)).to.eql(file('\nnew\n\n'));
  });

  it('writes a character that the encoding lacks as a reference', () => {
    const after = spliced(Buffer.from(`é\n${start}\n${end}`, 'latin1'), 'é → 🙂?');
    expect(after.toString('latin1')).to.contain('é &#8594; &#128578;?');
  });

  it("takes MDX's comments, and passes over markers in code", () => {
    const shown = `\`\`\`\n${start}\n${end}\n\`\`\`\n\`${start}\`\n`;
    expect(String(spliced(`${shown}{/* docspout:start */}\n{/* docspout:end */}`))).to.equal(
      `${shown}{/* docspout:start */}\n\nnew\n\n{/* docspout:end */}`,
    );
  });

  it('refuses markers that are missing, swapped or doubled, at the wrong one', () => {
    const files = [[], ['x', start], [end, start], [start, start, end], [start, end, start, end]];
    expect(files.map((lines) => spliced(lines.join('\n')))).to.eql(
      [1, 2, 1, 2, 3].map((line) => `inject-markers ${line}`),
    );
  });

  it('refuses text after which it could not find the markers again', () => {
    for (const content of [end, '```js\nopen'])
      expect(spliced(`${start}\n${end}`, content)).to.equal('inject-markers 1');
  });

  it('finds the headings above the markers', () => {
    const text = `---\ntitle: x\n---\nShop\n====\n\`\`\`sh\n# no\n\`\`\`\n## API\n${start}\n### old\n${end}\n# Later`;
    expect(surroundingsOf(text)).to.eql({ headings: ['Shop', 'API'], level: 3 });
  });
});
