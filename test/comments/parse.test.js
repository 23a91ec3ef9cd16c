import { expect } from 'chai';
import { parse } from '../../src/index.ts';
import { brief } from '../support/docs.js';

const file = (comment, options) => parse(`${comment}\nfunction f() {}`, { path: 'a.js', ...options });
const starred = (...lines) => `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */`;
const read = (comment, options) => file(comment, options).symbols[0].doc;
const tagsOf = (comment, options) => read(comment, options).tags.map(({ loc, ...tag }) => tag);

describe('the comment parser', () => {
  describe('descriptions', () => {
    it('keeps line breaks, lists and indentation', () => {
      const lines = ['One', 'two.', '', '- a', '  - b', '', '    code'];
      expect(read(starred(...lines)).description).to.equal(lines.join('\n'));
    });

    it('keeps the stars and the indentation of a comment without a gutter', () => {
      const doc = read('/**\n  **Careful** with:\n  * ice\n  @example\n  if (cold) {\n    wait();\n  }\n*/');
      expect(doc.description).to.equal('**Careful** with:\n* ice');
      expect(doc.tags[0].description).to.equal('if (cold) {\n  wait();\n}');
    });

    it('reads no-break and ideographic spaces in the margin as spaces', () => {
      const comment = starred('One.', '@param size - Cups.');
      for (const space of ['\u00A0', '\u3000']) {
        const pasted = comment.replaceAll(' ', space);
        expect(read(pasted).description).to.equal('One.');
        expect(tagsOf(pasted)).to.deep.equal([{ tag: 'param', name: 'size', description: 'Cups.' }]);
      }
    });

    it('keeps a line that lacks its star', () => {
      expect(read('/**\n * One\n   two\n * three\n */').description).to.equal('One\ntwo\nthree');
    });

    it('takes no package name or e-mail address for a tag', () => {
      const text = 'Wraps @acme/queue; write to desk@example.org.';
      expect(read(`/** ${text} */`)).to.deep.include({ description: text, tags: [] });
      expect(read(starred('Wraps', '@acme/queue well.')).tags).to.be.empty;
      expect(file(`/** ${text} */`).diagnostics).to.be.empty;
    });

    it('reads *\\/ as */, and \\@ as @', () => {
      expect(read(starred('Globs **\\/*.js', '\\@param is a tag')).description).to.equal(
        'Globs **/*.js\n@param is a tag',
      );
    });

    it('drops spare stars before the closer, but not those of emphasis', () => {
      expect(read('/** x **/').description).to.equal('x');
      expect(read('/** so *bold**/').description).to.equal('so *bold*');
    });
  });

  describe('where tags start', () => {
    it('not inside a fence', () => {
      const code = ['```ts', '@Cached(30)', '@param x', 'class Shelf {}', '```'];
      expect(tagsOf(starred('@example', ...code, '@since 2.0'))).to.deep.equal([
        { tag: 'example', description: code.join('\n') },
        { tag: 'since', description: '2.0' },
      ]);
    });

    it('not inside a code span, even one that wraps', () => {
      expect(tagsOf('/** Use `a @param b` here. */')).to.be.empty;
      expect(tagsOf(starred('Use `a', '@param b` here.'))).to.be.empty;
    });

    it('not at a decorator in an example without a fence', () => {
      const code = ['@Component({})', 'class A {', '  @observable x;', '}'];
      expect(tagsOf(starred('@example', ...code))).to.deep.equal([
        { tag: 'example', description: code.join('\n') },
      ]);
    });

    it('anywhere on the opening line, and after a modifier', () => {
      expect(tagsOf('/** Old. @deprecated Use g. @since 2 */').map(({ tag }) => tag)).to.deep.equal([
        'deprecated',
        'since',
      ]);
      expect(tagsOf(starred('Text.', '@public @sealed')).map(({ tag }) => tag)).to.deep.equal([
        'public',
        'sealed',
      ]);
    });

    it('after a fence that is never closed, with a warning', () => {
      const comment = starred('```', 'code', '@since 2');
      expect(tagsOf(comment)).to.deep.equal([{ tag: 'since', description: '2' }]);
      expect(file(comment).diagnostics.map(brief)).to.deep.equal(['unclosed-fence a.js:2:4']);
    });
  });

  describe('grammars', () => {
    const type = "(row: import('./db').Row['id']) => [ok: boolean, end: '}']";
    const cases = [
      ['@returns {number} Total weight.', { tag: 'returns', type: 'number', description: 'Total weight.' }],
      ['@deprecated Prefer weigh().', { tag: 'deprecated', description: 'Prefer weigh().' }],
      ['@return {@link A} it is', { tag: 'returns', description: '{@link A} it is' }],
      [`@param {${type}} pick Chooser.`, { tag: 'param', name: 'pick', type, description: 'Chooser.' }],
      [
        '@param {{w: number,\n  h: number}} [box] Size.',
        { tag: 'param', name: 'box', type: '{w: number, h: number}', optional: true, description: 'Size.' },
      ],
      [
        '@param {string}\n  unit Unit name.',
        { tag: 'param', name: 'unit', type: 'string', description: 'Unit name.' },
      ],
      [
        '@param [title = "No name yet"] Heading.',
        { tag: 'param', name: 'title', optional: true, default: '"No name yet"', description: 'Heading.' },
      ],
      [
        "@param [pad=''] Filler.",
        { tag: 'param', name: 'pad', optional: true, default: "''", description: 'Filler.' },
      ],
      ['@param [skip=0]', { tag: 'param', name: 'skip', optional: true, default: '0', description: '' }],
      ['@param [hint] Tip.', { tag: 'param', name: 'hint', optional: true, description: 'Tip.' }],
      [
        '@param [rows=[1, "]"]]',
        { tag: 'param', name: 'rows', optional: true, default: '[1, "]"]', description: '' },
      ],
      ['@arg x - The x.', { tag: 'param', name: 'x', description: 'The x.' }],
      ['@param x {number} The x.', { tag: 'param', name: 'x', type: 'number', description: 'The x.' }],
      ['@param x Either:\n  - a\n    - b', { tag: 'param', name: 'x', description: 'Either:\n- a\n  - b' }],
      ['@example <caption>Plain</caption>\nf();', { tag: 'example', name: 'Plain', description: 'f();' }],
      ['@os Android, iOS', { tag: 'os', description: 'Android, iOS', items: ['Android', 'iOS'] }],
      ['@screen my shots/a.png The gate', { tag: 'screen', name: 'my shots/a.png', description: 'The gate' }],
      ['@odd {T} kept', { tag: 'odd', description: '{T} kept' }],
      ['@__proto__ x', { tag: '__proto__', description: 'x' }],
      [
        '@Code:x {js!} [a, b] Run\nf();',
        {
          tag: 'Code',
          alias: 'x',
          type: 'js',
          required: true,
          extras: ['a', 'b'],
          description: 'Run',
          content: 'f();',
        },
      ],
    ];
    for (const [text, tag] of cases) {
      it(`reads ${JSON.stringify(text)}`, () =>
        expect(tagsOf(starred(...text.split('\n')))).to.deep.equal([tag]));
    }

    it("follows a user's row", () => {
      const tags = [{ tag: 'header', syntax: 'named', synonyms: ['h'] }];
      expect(tagsOf('/** @h {string} Accept What to send. */', { tags })).to.deep.equal([
        { tag: 'header', name: 'Accept', type: 'string', description: 'What to send.' },
      ]);
    });

    for (const text of ['{string x Lost?', '{string} [x Lost?']) {
      it(`reports "@param ${text}" and keeps its text`, () => {
        const comment = starred('Text.', `@param ${text}`);
        expect(file(comment).diagnostics.map(brief)).to.deep.equal(['malformed-tag a.js:3:4']);
        expect(tagsOf(comment)[0].description).to.include('x Lost?');
      });
    }
  });

  describe('child tags', () => {
    it('join the parent of their alias, across comments', () => {
      const source = '/* @Table:a [x] */\n/* @Table:b [y] */\n// @Row:a [1]\nf();\n/** @Row:b [2] */';
      const tables = parse(source, { path: 'a.js' }).comments.flatMap(({ tags }) => tags);
      expect(tables.map(({ alias, children }) => [alias, children[0].extras])).to.deep.equal([
        ['a', ['1']],
        ['b', ['2']],
      ]);
    });

    it('stay, with a warning, when there is no parent', () => {
      const { comments, diagnostics } = parse('/* @Row [1] */', { path: 'a.js' });
      expect(comments[0].tags[0].tag).to.equal('Row');
      expect(diagnostics.map(brief)).to.deep.equal(['orphan-tag a.js:1:4']);
    });
  });
});
