import { expect } from 'chai';
import { reader } from '../dialects.js';

const read = reader('swift');

describe('Swift markup', () => {
  it('reads single fields in any case', () => {
    expect(read('Pours.\n- Parameter ml: Amount.\n- returns: Rest.\n- Note: May spill.')).to.eql([
      'Pours.',
      '@param <ml> Amount.',
      '@returns Rest.',
      '@note May spill.',
    ]);
  });

  it('reads a list of parameters, with labels and wrapped lines', () => {
    expect(read('- Parameters:\n  - into cup: The\n    target.\n  - ml: Amount.')).to.eql([
      '@param <cup> The\ntarget.',
      '@param <ml> Amount.',
    ]);
  });

  it('labels callouts, and leaves other lists and code alone', () => {
    expect(read('- tea: hot\n```\n- Returns: x\n```\n- Complexity: O(1)')).to.eql([
      '- tea: hot\n```\n- Returns: x\n```\n\n**Complexity:** O(1)',
    ]);
  });

  it("links DocC's symbols", () => {
    expect(read('``Pot/pour(_:)`` and `Pot`')).to.eql(['{@ref Pot.pour(_:)} and `Pot`']);
  });
});
