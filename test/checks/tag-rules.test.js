import { expect } from 'chai';
import { checkTagRules } from '../../src/checks/tag-rules.ts';

function problems(names, rules) {
  const at = (line) => ({ start: { line, column: 1 } });
  const tags = names.map((tag, index) => ({ tag, description: '', loc: at(index + 2) }));
  const found = [];
  checkTagRules({ description: '', tags, loc: at(1) }, rules, (code, message, { line }) =>
    found.push(`${line} ${code} ${message}`),
  );
  return found;
}

describe('tag rules', () => {
  it('allow anything when there are none', () => expect(problems(['b', 'a'], {})).to.eql([]));

  it('forbid what is neither allowed nor mandatory', () => {
    expect(problems(['a', 'b', 'c'], { allowed: ['a'], mandatory: ['b'] })).to.eql([
      '4 forbidden-tag @c is not allowed. The allowed tags are @a, @b.',
    ]);
  });

  it('want a mandatory tag as often as it is listed', () => {
    expect(problems(['a'], { mandatory: ['a', 'a', 'b'] })).to.eql([
      '1 missing-tag This comment lacks @a, @b.',
    ]);
  });

  it('point at each tag that stands too late, and let unlisted ones stand anywhere', () => {
    expect(problems(['a', 'a', 'x', 'c', 'x', 'b'], { order: ['a', 'b', 'c'] })).to.eql([
      '7 tag-order @b must come before @c.',
    ]);
  });
});
