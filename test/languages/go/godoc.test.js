import { expect } from 'chai';
import { reader } from '../dialects.js';

const read = reader('go');

describe('Go comments', () => {
  it('links exported names only', () => {
    expect(read('See [Cart.Add], [*net/http.Client], [sic] and a[N].')).to.eql([
      'See {@ref Cart.Add}, {@ref net/http.Client *net/http.Client}, [sic] and a[N].',
    ]);
  });

  it('takes indented lines for code, or for a list', () => {
    expect(read('Use:\n\tgo(x)\nThen:\n  - one\n  - two')).to.eql([
      'Use:\n\n```go\ngo(x)\n```\n\nThen:\n\n- one\n- two',
    ]);
  });

  it('takes a title that stands alone between paragraphs for a heading', () => {
    expect(read("Sends.\n\nA Peer's Messages\n\nText.")).to.eql(["Sends.\n\n# A Peer's Messages\n\nText."]);
  });

  for (const text of [
    'Title\n\nText.',
    'Sends.\n\nTitle',
    'Sends.\n\nA sentence.\n\nText.',
    'Sends.\n\nNote: this\n\nText.',
    'Sends.\n\nTwo\nLines\n\nText.',
    'Sends.\n\nlower case\n\nText.',
  ]) {
    it(`finds no heading in ${JSON.stringify(text)}`, () => expect(read(text)).to.eql([text]));
  }

  it('makes a tag of the Deprecated paragraph, and drops directives', () => {
    expect(read('Deprecated: Use B.\n\nAdds.\ngo:noinline')).to.eql(['Adds.', '@deprecated Use B.']);
  });

  it('shows stars and underscores as written', () => {
    expect(read('a*b*c and _x_')).to.eql(['a\\*b\\*c and \\_x_']);
  });
});
