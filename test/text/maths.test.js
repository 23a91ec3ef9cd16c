import { expect } from 'chai';
import { parseHTML } from 'linkedom';
import { escapeBlock, escapeLine } from '../../src/text/markdown-escape.ts';
import { compileMdx, document } from '../support/docs.js';

describe('maths', () => {
  const cases = {
    'a formula with braces': ['Area $r^{2}$.', 'Area $`r^{2}`$.'],
    'a formula with stars': ['$a*b*c < d$', '$`a*b*c < d`$'],
    'a formula that is safe as it is': ['$x_1 + \\pi$', '$x_1 + \\pi$'],
    'a formula on its own lines': ['So:\n\n$$\n\\frac{a}{b}\n$$', 'So:\n\n```math\n\\frac{a}{b}\n```'],
    prices: ['$5 {net} or $6', '$5 \\{net\\} or $6'],
    placeholders: ['${a}/${b}', '$\\{a\\}/$\\{b\\}'],
    code: ['`$r^{2}$`', '`$r^{2}$`'],
  };
  for (const [name, [written, expected]] of Object.entries(cases))
    it(`writes ${name} so that it survives MDX`, async () => {
      expect(escapeBlock(written)).to.equal(expected);
      await compileMdx(expected);
    });

  it('keeps a displayed formula on the line of a table cell', () => {
    expect(escapeLine('$$\n\\frac{a}{b}\n$$')).to.equal('$`\\frac{a}{b}`$');
  });

  it('shows a formula as it is written on an HTML page', async () => {
    const formula = '$\\{a*b*c\\} < r^{2}$';
    const { pages } = await document({ 'a.js': `/** Is ${formula}. */ export let a;` }, { format: 'html' });
    expect(parseHTML(pages['a.html']).document.body.textContent).to.contain(formula);
  });
});
