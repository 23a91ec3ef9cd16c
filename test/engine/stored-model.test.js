import { expect } from 'chai';
import { pathInModel, readModel } from '../../src/engine/index.ts';
import { parse } from '../../src/index.ts';

const model = parse('export class A {}\n/** Half', { path: 'a.ts' });
const [symbol] = model.symbols;
const readBack = (stored) => readModel(Buffer.from(JSON.stringify(stored)), 'src/a.ts', 'a.json');
const nested = (depth) => (depth === 0 ? symbol : { ...symbol, members: [nested(depth - 1)] });

describe('a stored model', () => {
  it('keeps its diagnostics, under the path that its source has here', () => {
    expect(readBack(model).diagnostics).to.deep.equal([{ ...model.diagnostics[0], path: 'src/a.ts' }]);
  });

  it('is told from other JSON', () => {
    expect(pathInModel(Buffer.from('{ "path": "a.ts" }'))).to.be.undefined;
  });

  const damaged = {
    'a number for a name': [{ ...symbol, name: 1 }, '"name"'],
    'null for a comment': [{ ...symbol, doc: null }, '"doc"'],
    'members that nest without end': [nested(1000), 'too deep'],
  };
  for (const [what, [stored, reason]] of Object.entries(damaged)) {
    it(`with ${what} gives an error and no symbols`, () => {
      const { symbols, diagnostics } = readBack({ ...model, symbols: [stored] });
      expect(symbols).to.deep.equal([]);
      expect(diagnostics[0].message).to.include(reason);
    });
  }
});
