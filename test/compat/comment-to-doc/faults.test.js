import { expect } from 'chai';
import generateDocs, { commentParser, defaultTags } from '../../../src/compat/comment-to-doc/index.ts';
import { comment, run } from './run.js';

const generate = (files, config) => run(generateDocs, files, config);
const render = async (text) =>
  (await generate({ 'a.ts': comment(text) }, { files: 'a.ts', tags: defaultTags })).written['a.md'];
/** The parts of each tag that are not empty. */
const parts = (source) =>
  commentParser(source).map((tag) =>
    Object.fromEntries(Object.entries(tag).filter(([, value]) => value.length || value === true)),
  );

describe("comment-to-doc's faults, mended", () => {
  describe('in parsing', () => {
    const cases = {
      'an address is text': [comment('@A mail a@b.c'), { description: 'mail a@b.c' }],
      'an inline tag is text': [comment('@A {@link B}'), { description: '{@link B}' }],
      'a scoped package and a code span are text': [
        comment('@A @b/c `x @d`'),
        { description: '@b/c `x @d`' },
      ],
      'fenced code is text': [comment('@A\n```\n@B\n```'), { content: '```\n@B\n```' }],
      'a string holds no comment': ['f("/* @B x */"); /** @A */', {}],
      'a glob opens no comment': ['g("src/*.js"); a@b; /** @A x */', { description: 'x' }],
      'a blank line stays': [comment('@A\none\n\ntwo'), { content: 'one\n\ntwo' }],
      'a bullet stays': [comment('@A\n- one\n- two'), { content: '- one\n- two' }],
      'an umlaut stays': [comment('@A\nüber\nalles'), { content: 'über\nalles' }],
      'Japanese stays': [comment('@A\n日本語\nmore'), { content: '日本語\nmore' }],
      'a line less indented than the first stays': [comment('@A\n  one\ntwo'), { content: 'one\ntwo' }],
      'content after a bare star is dedented': ['/** @A\n *\n * one\n */', { content: 'one' }],
      'a link is no extras': [comment('@A see [x](u) now'), { description: 'see [x](u) now' }],
      'braces in a description are no type': [comment('@A use {b} now'), { description: 'use {b} now' }],
      'CRLF ends a name': ['/** @A\r\n * x\r\n * y\r\n */', { content: 'x\ny' }],
      'a tab ends a name': ['/** @A\tx */', { description: 'x' }],
      'spare stars belong to the closer': ['/** @A x **/', { description: 'x' }],
    };
    for (const [name, [source, fields]] of Object.entries(cases)) {
      it(name, () => expect(parts(source)).to.eql([{ tag: 'A', ...fields }]));
    }

    it('a child may have two parents, and the declarations stay as they are', () => {
      const child = Object.freeze({ tag: 'C' });
      const tags = ['A', 'B'].map((tag) => Object.freeze({ tag, children: Object.freeze([child]) }));
      const parsed = commentParser(comment('@A\n@C 1\n@B\n@C 2'), tags);
      expect(parsed.map(({ children }) => children[0].description)).to.eql(['1', '2']);
    });
  });

  describe('in rendering', () => {
    const blocks = {
      '@Title\nOnce': '# Once\n\n',
      '@Default\nOnce': 'Once\n\n',
      '@Bold One\nTwo': '**One\nTwo**\n\n',
      '@Italic One\nTwo': '*One\nTwo*\n\n',
      '@Crossover One\nTwo': '~~One\nTwo~~\n\n',
      '@Table [a, b]\n@Row\n@Column [b] 2': '\n\na | b\n- | -\n- | 2\n\n',
      '@Table [a, b]': '\n\na | b\n- | -\n\n',
      '@Table [a|b, c]\n@Row [1, x\\|y|]': '\n\na\\|b | c     \n---- | ------\n1    | x\\|y\\|\n\n',
    };
    for (const [text, block] of Object.entries(blocks)) {
      it(`${JSON.stringify(text)} comes out whole, and once`, async () =>
        expect(await render(text)).to.equal(block));
    }

    it('an image without a path is reported with its line', async () => {
      const { printed, written } = await generate(
        { 'a.ts': comment('@Img') },
        { files: 'a.ts', tags: defaultTags },
      );
      expect(printed).to.eql(['a.ts:2: @Img names no image. Write @Img [path, alternative text].']);
      expect(written).to.eql({ 'a.md': '\n' });
    });
  });

  describe('in configuration', () => {
    const files = { 'src/a.ts': comment('@B\n@A'), 'src/b.ts': comment('@C') };
    const rules = [{ tag: 'A', mandatory: true }];

    it('a template passes what keeps its rules', async () => {
      const { written } = await generate(files, { files: 'src/b.ts', template: { rules: [{ tag: 'C' }] } });
      expect(written).to.eql({ 'src/b.md': '## C\n\n' });
    });

    it('"error" in lower case rejects', async () => {
      const { error, written } = await generate(files, {
        files: 'src/a.ts',
        template: { rules, errorHandling: 'error' },
      });
      expect(error).to.match(/^Rule Error: Rule Error: Documents not generated/);
      expect(written).to.eql({});
    });

    it('a forbidden tag gives one warning', async () => {
      const { printed } = await generate(files, {
        files: 'src/a.ts',
        template: { rules, strictness: 'STRICT' },
      });
      expect(printed).to.eql(['\n  • Found forbidden tags: "B".\n  > Allowed tags are "A".\n    ']);
    });

    it('a second run overwrites', async () => {
      const twice = async (config) => (await generateDocs(config)) && generateDocs(config);
      expect((await run(twice, files, { files: 'src/b.ts' })).written).to.eql({ 'src/b.md': '## C\n\n' });
    });

    it('tagsOrderInFiles needs no tagsOrder', async () => {
      const { written } = await generate(files, { files: 'src/a.ts', tagsOrderInFiles: { 'a.ts': ['A'] } });
      expect(written).to.eql({ 'src/a.md': '## A\n\n## B\n\n' });
    });

    it('a file that two globs match is read once', async () => {
      expect((await generate(files, { files: ['src/b.ts', './src/b*'] })).written).to.eql({
        'src/b.md': '## C\n\n',
      });
    });

    it('an exclusion holds however its path is spelt', async () => {
      for (const [pattern, excludeFiles] of [
        ['./src/*.ts', 'src/b.ts'],
        ['src/*.ts', './src/b.ts'],
      ]) {
        expect((await generate(files, { files: pattern, excludeFiles })).written).to.have.keys('src/a.md');
      }
    });

    it('an absolute output is honoured', async () => {
      const { written } = await generate(files, (root) => ({
        files: 'src/b.ts',
        output: () => `${root}/out/x.md`,
      }));
      expect(written).to.have.keys('out/x.md');
    });

    it('a source is never overwritten', async () => {
      const { error, written } = await generate(
        { ...files, 'doc.md': 'Mine' },
        { files: ['src/*', 'doc.md'] },
      );
      expect(error).to.include('would overwrite the source "./doc.md"');
      expect(written).to.eql({});
    });

    it('a renderer that throws is skipped, and no files is a TypeError, as before', async () => {
      const { printed, written } = await generate(files, {
        files: 'src/a.ts',
        tags: [{ tag: 'B', render: () => JSON.parse('') }],
      });
      expect(printed[0]).to.equal('Render ignored. Error occurred in @B render method.');
      expect(written).to.eql({ 'src/a.md': '## A\n\n' });
      expect((await generate(files, {})).error).to.match(/^TypeError/);
    });
  });
});
