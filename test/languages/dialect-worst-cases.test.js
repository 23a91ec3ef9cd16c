import { expect } from 'chai';
import { dialects, rewrite } from './dialects.js';

/** A start, and what is then repeated. In quadratic time, these would outlast the runner's patience. */
const openings = [
  ['', '{@link '],
  ['', '[a '],
  ['[a](', 'a'],
  ['</b>', '<a "'],
  ['', "'a "],
  ['@method ', ')'],
  ['```\n', `${'a'.repeat(40)}\n`],
];

describe('a huge comment in which nothing is closed', () => {
  for (const name of Object.keys(dialects)) {
    it(`is read to its end: ${name}`, () => {
      for (const [start, unit] of openings) {
        const lines = rewrite(name, `${start}${unit.repeat(200_000 / unit.length)}\n@note Last`);
        expect(
          lines.some(({ text }) => text.includes('Last')),
          start + unit,
        ).to.equal(true);
      }
    });
  }
});
