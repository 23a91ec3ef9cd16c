import { expect } from 'chai';
import { reader } from '../dialects.js';

const read = reader('phpdoc');

describe('PHPDoc', () => {
  it('reads types that have no braces, with spaces in them', () => {
    expect(read('@param array<int, string> $rows All.\n@param $n\n@return int | null It.')).to.eql([
      '@param {array<int, string>} <rows> All.',
      '@param <n>',
      '@returns {int | null} It.',
    ]);
  });

  it('takes the text of @var for the description', () => {
    expect(read('@var int $size In bytes.')).to.eql(['In bytes.', '@type {int}']);
  });

  it('links a name with its namespace, and shows it without', () => {
    expect(read('{@see \\Shop\\Cart::$items}\n@link https://a.test')).to.eql([
      '{@ref \\Shop\\Cart::items `Cart::items`}',
      '@see https://a.test',
    ]);
  });

  it('shows a magic method, and drops the tags of checkers', () => {
    expect(read('@method int size() Counts.\n@psalm-suppress All')).to.eql([
      '**Method:** `int size()` Counts.',
    ]);
  });

  it('does not take the text below @inheritdoc for a name', () => {
    expect(read('@inheritdoc\nAlso logs.')).to.eql(['Also logs.', '@inheritDoc']);
  });
});
