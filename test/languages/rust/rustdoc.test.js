import { expect } from 'chai';
import { reader } from '../dialects.js';

const read = reader('rustdoc');

describe('rustdoc', () => {
  it('takes a fence for Rust, and leaves out its hidden lines', () => {
    expect(read('```no_run\n# use a::b;\n#[test]\n## x\n#\n```')).to.eql(['```rust\n#[test]\n# x\n```']);
  });

  it('hides nothing in another language', () => {
    expect(read('```sh\n# install\n```')).to.eql(['```sh\n# install\n```']);
  });

  it('makes tags of the usual sections, and keeps the others', () => {
    const text = '# Arguments\n* `n` - Count.\n# Returns\nIt.\n# Panics\nAt 0.\n# Examples:\n```\ngo();\n```';
    expect(read(text)).to.eql([
      '# Panics\nAt 0.',
      '@param <n> Count.',
      '@returns It.',
      '@example ```rust\ngo();\n```',
    ]);
  });

  it('links items in every spelling', () => {
    expect(read('[`Vec`]s, [it](crate::a::B), [`go!`], [that][x].\n\n[x]: struct@Cart')).to.eql([
      '{@ref Vec}s, {@ref crate::a::B it}, {@ref go `go!`}, {@ref Cart that}.',
    ]);
  });

  it('leaves indexes and code alone, and writes a defined address in place', () => {
    expect(read('a[i], `[b]`, [0, 1], [site]\n\n[site]: https://a.test')).to.eql([
      'a[i], `[b]`, [0, 1], [site](https://a.test)',
    ]);
  });
});
