import { expect } from 'chai';
import { document } from '../../support/docs.js';

describe('free comments', () => {
  it('are left out when they stand in a method that is written apart from its type', async () => {
    const source =
      '/// A span.\npub struct Span;\nimpl Span {\n  pub fn show(&self) {\n    /// Pads.\n    fn pad() {}\n  }\n}\n/// The end.\n';
    const { pages } = await document({ 'a.rs': source });
    expect(pages['a.md']).to.include('The end.').and.not.include('Pads.');
  });
});
