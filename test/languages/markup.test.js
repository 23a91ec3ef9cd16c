import { expect } from 'chai';
import { reader } from './dialects.js';

describe('the entities in code', () => {
  it('are decoded, whatever their name', () => {
    expect(reader('javadoc')('<code>&pi;r&sup2;</code>')).to.eql(['`πr²`']);
    expect(reader('csharp')('<summary><c>&Delta; &#x3C; 1</c></summary>')).to.eql(['`Δ < 1`']);
  });

  it('need their semicolon', () =>
    expect(reader('javadoc')('<code>f(&copy, &lt;)</code>')).to.eql(['`f(&copy, <)`']));

  it('give an ordinary space for &nbsp;', () =>
    expect(reader('javadoc')('<code>a&nbsp;b</code>')).to.eql(['`a b`']));
});

describe('an XML example that is bare code', () => {
  it('is in the language of its file', () =>
    expect(reader('pasdoc')('<example>Run;</example>')).to.eql(['@example ```pascal\nRun;\n```']));
});
