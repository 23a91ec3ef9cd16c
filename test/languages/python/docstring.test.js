import { expect } from 'chai';
import { reader } from '../dialects.js';

const read = reader('python');

describe('Python docstrings', () => {
  const styles = {
    Google: `Args:
    url (str): Where
        from.
Returns:
    bytes: The body.
Raises:
    OSError: If down.`,
    NumPy: `Parameters
----------
url : str
    Where
    from.

Returns
-------
bytes
    The body.

Raises
------
OSError
    If down.`,
    reST: `:param url: Where
    from.
:type url: str
:returns: The body.
:rtype: bytes
:raises OSError: If down.`,
    Epydoc: `@param url: Where
    from.
@type url: str
@return: The body.
@rtype: bytes
@raise OSError: If down.`,
  };
  for (const [style, text] of Object.entries(styles)) {
    it(`reads ${style} into the same tags`, () => {
      expect(read(`Fetches.\n\n${text}`)).to.eql([
        'Fetches.',
        '@param {str} <url> Where\nfrom.',
        '@returns {bytes} The body.',
        '@throws {OSError} If down.',
      ]);
    });
  }

  it('knows optional and starred parameters', () => {
    expect(read('Args:\n  n (int, optional): Count.\n  **rest: More.')).to.eql([
      '@param {int} <n?> Count.',
      '@param <rest> More.',
    ]);
  });

  it('keeps a type whose parameter has no description', () => {
    expect(read(':type n: int\n:rtype: str')).to.eql(['@param {int} <n>', '@returns {str}']);
  });

  it('leaves a section as prose when its entries have no names', () => {
    expect(read('Args:\nwhatever you like')).to.eql(['Args:\nwhatever you like']);
  });

  it('fences doctests and literal blocks', () => {
    expect(read('Try::\n\n    go()\n\n>>> 1 + 1\n2')).to.eql([
      'Try:\n\n```python\ngo()\n```\n\n```python\n>>> 1 + 1\n2\n```',
    ]);
  });

  it('writes roles, literals and links as Markdown', () => {
    expect(read(':class:`~shop.Cart`, ``None``, :pep:`8`, `A <https://a.test>`_, __init__')).to.eql([
      '{@ref shop.Cart `Cart`}, `None`, PEP 8, [A](https://a.test), `__init__`',
    ]);
  });

  it('reads titles and directives', () => {
    expect(read('Use\n===\n\n.. versionchanged:: 2.1 Faster.\n.. deprecated:: 3.0')).to.eql([
      '## Use\n\n**Changed in version 2.1:** Faster.',
      '@deprecated 3.0',
    ]);
  });
});
