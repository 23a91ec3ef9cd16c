import { expect } from 'chai';
import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import MarkdownIt from 'markdown-it';
import { highlightingOf } from '../../../src/languages/fences.ts';
import { renderSignature } from '../../../src/renderers/html/code.ts';
import { libraries } from '../../../src/renderers/html/libraries.ts';
import { renderPlain, splitParts } from '../../../src/renderers/html/plain.ts';
import { createProse } from '../../../src/renderers/html/prose.ts';
import { highlightScript } from '../../../src/renderers/html/script.ts';
import { check, textOf } from '../../support/property.js';

const parse = (html) => parseHTML(`<html><body>${html}</body></html>`).document.body;

describe('HTML of any text', () => {
  it('is the same from the short cut as from markdown-it', () => {
    const parser = new MarkdownIt({ html: true, linkify: true });
    parser.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
    const words = [
      'a',
      'a b',
      'é',
      ' ',
      '\n',
      '\n\n',
      '1',
      '`c`',
      '`<&> `',
      '[a](b.html#c)',
      '[`a`](https://a.test/b)',
    ];
    const marks = [...'`[]()_*-+=#>|:.!&;"\\~/\t\u00a0\u2028', 'http:', 'mailto:a@b.test', '|\n-|'];
    let taken = 0;
    check(
      fc.property(textOf([...words, ...words, ...words, ...marks], 7), (text) => {
        const paragraphs = renderPlain(text, (url) => url);
        if (!paragraphs) return;
        taken++;
        expect(paragraphs.map((html) => `<p>${html}</p>\n`).join('')).to.equal(parser.render(text));
      }),
      4000,
    );
    expect(taken).to.be.above(500);
  });

  it('is the same part by part as whole', () => {
    const parser = new MarkdownIt({ html: true });
    const pieces = [
      '\n\na',
      '\n\na',
      '\n',
      '\n\n',
      'a',
      ' ',
      '    ',
      '- ',
      '> ',
      '\n```\n',
      '\n````js\n',
      '\n~~~\n',
      '```',
      '`',
      '\n---',
      '|',
      '[a]',
      '[a]: b',
      '<pre>',
      '<!--',
    ];
    let split = 0;
    check(
      fc.property(textOf(pieces, 10), (text) => {
        const parts = splitParts(`${text}\n`);
        if (parts.length > 1) split++;
        expect(parts.map((part) => parser.render(part.replace(/\n?$/, '\n'))).join('')).to.equal(
          parser.render(`${text}\n`),
        );
      }),
      2000,
    );
    expect(split).to.be.above(200);
  });

  it('has no element, attribute or URL that could run', () => {
    const prose = createProse(libraries);
    const pieces = [
      ...'<>"\'`=\\ \n)',
      '\n\n',
      '<a href="',
      '<img src=',
      '</a>',
      '<div>',
      '</div>',
      '<script>',
      '<svg ',
      '<!--',
      '-->',
      ' onload=x',
      'javascript:x',
      'java&#9;script:x',
      '&#106;avascript:x',
      '">',
      '[a](',
      '![a](',
      '```',
    ];
    check(
      fc.property(textOf(pieces, 12), fc.boolean(), (text, isDocument) => {
        for (const element of parse(prose.block(text, { isDocument })).querySelectorAll('*')) {
          expect(element.localName).to.match(/^(?:p|a|span|img|div|pre|code|br|blockquote|h\d|hr|ul|li)$/);
          for (const { name, value } of element.attributes) {
            expect(name).to.be.oneOf(['href', 'src', 'alt', 'title', 'loading', 'class']);
            if (name === 'href' || name === 'src')
              expect(URL.parse(value, 'https://a.test/')?.protocol).not.to.equal('javascript:');
          }
        }
      }),
      2000,
    );
  });

  it('shows every character of code', () => {
    const code = textOf([
      ...'<>&"\'`\\/*()[], \n=1',
      'const',
      'f',
      'of',
      '=>',
      '&lt;',
      '<b>',
      'long_name'.repeat(5),
    ]);
    const bare = (text) => text.replace(/\s/g, '');
    check(
      fc.property(code, (text) => {
        expect(parse(`<pre>.${highlightScript(text, highlightingOf('js'))}</pre>`).textContent).to.equal(
          `.${text}`,
        );
        expect(bare(parse(renderSignature([{ text }], 'f')).textContent)).to.equal(bare(text));
      }),
      500,
    );
  });
});
