import { expect } from 'chai';
import fc from 'fast-check';
import { splice } from '../../src/engine/splice.ts';
import { surroundingsOf } from '../../src/text/markers.ts';
import { check, textOf } from '../support/property.js';

const [start, end] = ['<!-- docspout:start -->\n', '<!-- docspout:end -->\n'];
const text = textOf(['\n', '\r\n', '\r', ' ', '# ', '---', '```', 'a', 'é', '\xff', '\x81', start, end], 8);

describe('splice, on any file', () => {
  it('reports the markers, or keeps the bytes around them and can do so again', () => {
    const encoding = fc.constantFrom(undefined, 'shift_jis');
    check(
      fc.property(text, text, text, encoding, (above, below, content, encoding) => {
        const file = Buffer.from(`${above}\n${start}old\n${end}${below}`, 'latin1');
        const codes = [];
        const after = splice(file, content, encoding, (code) => codes.push(code));
        expect(surroundingsOf(String(file)).level).to.be.within(2, 7);
        if (!after) return void expect(codes).to.include('inject-markers');
        expect(splice(after, content, encoding, () => {})).to.eql(after);
        if ((above + below).includes('docspout')) return;
        const result = after.toString('latin1');
        expect([result.startsWith(`${above}\n${start}`), result.endsWith(end + below)]).to.eql([true, true]);
      }),
    );
  });
});
