import { expect } from 'chai';
import { document } from '../support/docs.js';

const source = { 'a.ts': '/** Says <%= 6 * 7 %>.\n * @mood calm */\nexport function say() {}' };
const withTemplates = (templates, options) =>
  document(
    {
      ...source,
      ...Object.fromEntries(Object.entries(templates).map(([name, text]) => [`../theme/${name}`, text])),
    },
    { templates: 'theme', ...options },
  );

describe('templates', () => {
  it('replace one partial and leave the rest', async () => {
    const { pages } = await withTemplates({ 'symbol.ejs': '* <%- symbol.name %>\n' });
    expect(pages['a.md']).to.equal('# a.ts\n\n* say\n');
  });

  for (const name of ['sumary.ejs', 'page.md', 'markdown/page.ejs', 'layout.ejs'])
    it(`are reported when the folder has only ${name}, which replaces nothing`, async () => {
      const { problems, result } = await withTemplates({ [name]: 'Mine' });
      expect(problems).to.deep.equal(['unused-templates theme:1:1']);
      expect(result.diagnostics[0].message).to.include(name);
    });

  it('are not reported when they are for another format, a report or a tag', async () => {
    const tags = [{ tag: 'mood', partial: 'mood' }];
    for (const name of ['html/layout.ejs', 'reports/bugfixes.ejs', 'mood.ejs']) {
      const { problems } = await withTemplates({ [name]: '' }, name === 'mood.ejs' ? { tags } : {});
      expect(problems, name).to.deep.equal([]);
    }
  });

  it('name the option that hides the helpers of the built-in ones', async () => {
    const { result } = await document(source, { data: { md: 'Maryland' } });
    expect(result.diagnostics[0].message).to.include('"data.md" hides the helpers');
  });

  it('may have a variable "md" of their own', async () => {
    const own = { 'page.ejs': '<%- md %>', 'index.ejs': '' };
    const { pages, problems } = await withTemplates(own, { data: { md: 'Maryland' } });
    expect([pages['a.md'], problems]).to.deep.equal(['Maryland', []]);
  });

  it('get the model, helpers, data and partials of their own', async () => {
    const templates = {
      'md/page.ejs': '<% for (const s of file.symbols) { %><%- include("parts/row", { s }) %><% } %>',
      'parts/row.ejs': '<%- include("./cell") %> v<%= version %>',
      'parts/cell.ejs': '<%= shout(s.name) %>',
    };
    const { pages } = await withTemplates(templates, {
      helpers: { shout: (text) => text.toUpperCase() },
      data: { version: 2 },
    });
    expect(pages['a.md']).to.equal('SAY v2');
  });

  it("never evaluate a comment's text", async () => {
    const { pages } = await withTemplates({ 'page.ejs': '<%- file.symbols[0].doc.description %>' });
    expect(pages['a.md']).to.equal('Says <%= 6 * 7 %>.');
  });

  it('may be saved with a BOM and CRLF', async () => {
    expect((await withTemplates({ 'page.ejs': '\uFEFFa\r\nb\r\n' })).pages['a.md']).to.equal('a\nb\n');
  });

  it("render a user's tag, by a function or a partial", async () => {
    const byFunction = await document(source, {
      tags: [{ tag: 'mood', render: (tag) => `Feels ${tag.description}.` }],
    });
    const byPartial = await withTemplates(
      { 'mood.ejs': 'Feels <%- tag.description %>.' },
      { tags: [{ tag: 'mood', partial: 'mood' }] },
    );
    expect(byFunction.pages['a.md']).to.match(/\n\nFeels calm.\n$/);
    expect(byPartial.pages).to.deep.equal(byFunction.pages);
  });

  it('give several outputs, with the extension of choice', async () => {
    const { pages } = await document(source, { format: ['md', 'json'], extension: 'mdx' });
    expect(pages).to.have.keys('a.mdx', 'a.json', 'index.mdx');
    expect(pages['index.mdx']).to.include('(a.mdx)');
  });

  const faults = {
    'an undefined name': ['a\n\n<%= nope.x %>', 3, 'nope is not defined'],
    'a syntax error': ['a\n<% if (true) { %>\n<%= 1 +* 2 %>\n<% } %>', 3, 'Unexpected token'],
    'a syntax error inside a scriptlet': ['a\n<%\nconst a = 1;\nconst = 2;\n%>\nb', 4, 'Unexpected token'],
    'an unclosed tag': ['a\n<%= 1\n<%= 2 %>', 2, 'close tag'],
    'a missing partial': ['a\n<%- include("nope") %>', 2, 'no template "nope"'],
    'an endless include': ['<%- include("symbol") %>', 1, 'call stack'],
  };
  for (const [name, [text, line, message]] of Object.entries(faults)) {
    it(`name the file and line of ${name}`, async () => {
      const { problems, result, pages } = await withTemplates({ 'symbol.ejs': text });
      expect(problems).to.deep.equal([`template-error theme/symbol.ejs:${line}:1`]);
      expect(result.diagnostics[0].message).to.include(message);
      expect(pages).to.have.keys('index.md');
    });
  }
});
