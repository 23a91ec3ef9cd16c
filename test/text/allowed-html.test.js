import { expect } from 'chai';
import { libraries } from '../../src/renderers/html/libraries.ts';
import { createProse } from '../../src/renderers/html/prose.ts';
import { allowedElements } from '../../src/text/allowed-html.ts';
import { escapeBlock } from '../../src/text/markdown-escape.ts';
import { compileMdx } from '../support/docs.js';

const prose = createProse(libraries);

/** Each allowed element with all its attributes. A comment's `span` loses its tags, so it is left out. */
const samples = [...allowedElements]
  .filter(([name]) => name !== 'span')
  .map(([name, { kind, attributes }]) => {
    const start = [name, ...attributes.map((attribute) => `${attribute}="1"`)].join(' ');
    return kind === 'void' ? `<${start} />` : `<${start}>x</${name}>`;
  });

describe('the allowed HTML', () => {
  it('is kept in Markdown pages', () => expect(samples.map(escapeBlock)).to.eql(samples));

  it('is kept in HTML pages', () => {
    for (const sample of samples) expect(prose.block(sample)).to.include(sample);
  });

  it('compiles as MDX', () => compileMdx(escapeBlock(samples.join('\n\n'))));

  it('may link to a telephone number or an FTP server', () => {
    const links = 'Ring <a href="tel:123">us</a> or get <a href="ftp://h.test/f">it</a>.';
    expect([escapeBlock(links), prose.inline(links)]).to.eql([links, links]);
  });
});
