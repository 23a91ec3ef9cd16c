import { expect } from 'chai';
import { parse } from '../../src/index.ts';

describe('a dotted @param', () => {
  const paramsOf = (source, path) => parse(source, { path }).symbols[0].params;

  it('nests under its parameter', () => {
    expect(paramsOf('/** @param na.rm Drops. */ function f(na) {}', 'a.js')).to.deep.equal([
      { name: 'na', children: [{ name: 'rm', description: 'Drops.' }] },
    ]);
  });

  it('stays whole where the code has that name', () => {
    expect(paramsOf("#' @param na.rm Drops.\nf <- function(na.rm) {}", 'a.R')).to.deep.equal([
      { name: 'na.rm', description: 'Drops.' },
    ]);
  });
});
