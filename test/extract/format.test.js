import { expect } from 'chai';
import { createTagTable } from '../../src/comments/tag-table.ts';
import { formatFile } from '../../src/extract/format.ts';
import { builtInLanguages } from '../../src/languages/index.ts';

const settings = { languages: builtInLanguages, tags: createTagTable([]) };
const formatBytes = (bytes, path = 'a.js') => formatFile(bytes, path, settings);
const format = (text, path) => formatBytes(Buffer.from(text), path).contents?.toString() ?? text;
const comment = (...lines) => `/**\n${lines.map((line) => ` *${line && ' '}${line}\n`).join('')} */\n`;

describe('formatting a file', () => {
  it('aligns types, names and descriptions, and hangs a wrapped line', () => {
    const before = comment(
      '@param {string} id The id',
      'of it.',
      '  @param  {T}  [size = 1] - Size.',
      '@returns {T} Sum.',
      '@since  1',
    );
    expect(format(before)).to.equal(
      comment(
        '@param   {string} id         The id',
        '                             of it.',
        '@param   {T}      [size = 1] - Size.',
        '@returns {T}                 Sum.',
        '@since  1',
      ),
    );
  });

  it('gives no room to a column that is empty, nor to a very long type', () => {
    expect(format(comment('@param a  A.', '@param bb  B.'))).to.equal(
      comment('@param a  A.', '@param bb B.'),
    );
    const long = `@param {${'T'.repeat(50)}} a`;
    expect(format(comment(long, '@param {T}   b'))).to.equal(comment(long, '@param {T} b'));
  });

  it('puts the gutter below the opener, with the same tabs or spaces', () => {
    expect(format('{\n\t/**\n*One \n\n      * Two  \n  * Three\n*/ a();\n}')).to.equal(
      '{\n\t/**\n\t * One\n\t *\n\t * Two  \n\t * Three\n\t */ a();\n}',
    );
  });

  it("gives a comment the file's usual line end, and keeps the others", () => {
    expect(format('a();\r\nb();\n/**\n * One\r\n */\r\nc();\r\n')).to.equal(
      'a();\r\nb();\n/**\r\n * One\r\n */\r\nc();\r\n',
    );
  });

  const kept = {
    'example code': comment('@example', 'a( 1 ); ', '  @Input()   b;'),
    'fenced code': comment('```', '@param   {T}   a ', '```'),
    'indented code': comment('Like so:', '', '    a(); '),
    'the content of a layout tag': comment('@Code {js}', 'a(); '),
    'a list below a tag': comment('@param a One of:', '- b', '- c'),
    'a type that wraps': comment('@param   {{a: 1,', '  b: 2}}   c'),
    'a comment on one line': '/**   @param   a   */',
    'a comment without a gutter': '/**\n  * a \n  b \n  c \n*/',
    'a comment after code': 'a(); /**\n* b\n*/',
    'a plain comment': '/*\n* @Title a \n*/',
    'a comment in a string': 'a(`\n/**\n* b \n*/\n`);',
  };
  for (const [name, text] of Object.entries(kept))
    it(`keeps ${name}`, () => expect(format(text)).to.equal(text));

  it('formats other languages, and keeps what their conventions mean', () => {
    const java = (star, gap) =>
      `/**\n${star} <pre>\n${star}a(); \n${star} </pre>\n${star} @param a${gap}A.\n */\nclass A {}`;
    expect(format(java('*', '   '), 'A.java')).to.equal(java(' *', ' '));
    expect(format('/**\n* @param[in] a  A.\n*/\nvoid f(int a);', 'a.c')).to.equal(
      '/**\n * @param[in] a  A.\n */\nvoid f(int a);',
    );
  });

  it('tells where each changed comment starts', () => {
    expect(formatBytes(Buffer.from('/**\n * a\n */\n  /**\n* b\n*/')).changes).to.eql([
      { line: 4, column: 3 },
    ]);
  });

  const encodings = {
    'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
    'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  };
  for (const [name, encode] of Object.entries(encodings)) {
    it(`keeps ${name}`, () =>
      expect(formatBytes(encode('/**\n* é\n*/')).contents).to.eql(encode('/**\n * é\n */')));
  }

  const refused = {
    'syntax-error': Buffer.from('/**\n* a\n*/\nlet = = 1;'),
    'damaged-text': Buffer.from('/**\n* \x81 \x8d\n*/', 'latin1'),
  };
  for (const [code, bytes] of Object.entries(refused)) {
    it(`leaves a file alone for ${code}`, () => {
      const { contents, diagnostics } = formatBytes(bytes);
      expect(contents).to.equal(undefined);
      expect(diagnostics.map((each) => each.code)).to.eql([code]);
    });
  }
});
