import { expect } from 'chai';
import fc from 'fast-check';
import * as ours from '../../../src/compat/comment-to-doc/index.ts';
import { fillGrid } from '../../../src/comments/layout/grid.ts';
import { check } from '../../support/property.js';
import { comment, original, run } from './run.js';

// These inputs stay clear of the original's faults, each of which has a test in faults.test.js.
const oneOf = fc.constantFrom;
const list = (item, maxLength, minLength = 0) => fc.array(item, { minLength, maxLength });
const words = oneOf('one', 'two  words', 'A, b.', 'x `y` *z*', 'n über');
const content = list(fc.tuple(oneOf('', '', '  '), words, oneOf('', ' ')), 3, 1).map((lines) =>
  lines.map(([indent, ...rest], at) => `\n${at ? indent : ''}${rest.join('')}`).join(''),
);
const maybe = (part) => fc.oneof(fc.constant(''), part);
const text = words.map((each) => ` ${each}`);
const tag = (names, ...parts) =>
  fc
    .tuple(oneOf(...names.split(' ')), oneOf('', '', ':a', ':3'), oneOf('', ' {T}', ' { a {b} !}'), ...parts)
    .map((all) => `@${all.join('')}`);
const extras = oneOf(' [a]', ' [bb, a]', ' [a.b,1]', ' [a.b.c]', ' [, x, [y]]', ' []');

const anyTag = fc.oneof(
  tag('Title Title2 Title6 Default', maybe(extras), text, maybe(content)),
  tag('Usage Description Quote Code Custom Object Other other', maybe(extras), maybe(text), maybe(content)),
  tag('Bold Italic Crossover', fc.oneof(text, content)),
  tag('Img Image', oneOf(' [a.png]', ' [a.png, Alt]'), maybe(text), maybe(content)),
  tag('Key Row Column', maybe(extras), maybe(text), maybe(content)),
  tag('Key Row Column', extras, text),
  fc
    .tuple(oneOf('', ':a'), maybe(extras), maybe(text))
    .map(([alias, ...rest]) => `@Table${alias}${rest.join('')}\n@Row${alias} [1, 2]`),
);
const layouts = [
  comment,
  (body) => `/*\n${body.replace(/^/gm, '  ')}\n */\n`,
  (body) => `/*\n${body}\n*/\n`,
  (body) => `run(); /* Intro ${body.replaceAll('\n', '\n\t* ')} */\n`,
];
const skipsCell = (code) =>
  ours
    .commentParser(code, ours.defaultTags)
    .some((each) => fillGrid(each).rows.some((row) => Object.keys(row).length < row.length));
const source = list(fc.tuple(oneOf(...layouts), list(anyTag, 6, 1)), 3)
  .map((comments) => comments.map(([layout, tags]) => layout(tags.join('\n'))).join('code();\n'))
  .filter((code) => !skipsCell(code));
const order = list(oneOf('Title', ' usage ', 'TITLE:3', 'Other', 'Table:a', 'Code'), 4, 1);

/** The original appends to a path that it has written before, so each run gets names of its own. */
let runs = 0;

async function expectSame(files, config) {
  const [theirs, mine] = [original, ours].map(
    (side) => () => run(side.default, files, { ...config, tags: config.tags && side.defaultTags }),
  );
  const expected = await theirs();
  expect(await mine()).to.eql(expected);
}

describe('docspout/comment-to-doc beside the original', () => {
  it('has the same exports and default tags', () => {
    const shape = ({ tag, children }) => ({ tag, children: children?.map(shape) });
    expect(Object.keys(ours)).to.have.members(Object.keys(original));
    expect(ours.defaultTags.map(shape)).to.eql(original.defaultTags.map(shape));
    expect([ours.ErrorHandling, ours.TemplateStrictness]).to.eql([
      original.ErrorHandling,
      original.TemplateStrictness,
    ]);
  });

  it('parses the same tags', () => {
    check(
      fc.property(source, (code) => {
        expect(ours.commentParser(code, ours.defaultTags)).to.eql(
          original.commentParser(code, original.defaultTags),
        );
      }),
      500,
    );
  });

  it('writes the same bytes for any configuration', () => {
    const config = fc.record(
      {
        files: oneOf('src/**/*.ts', './src/*.ts', ['src/sub/*', '*.ts', 'src/*.ts']),
        excludeFiles: oneOf('**/B*', ['src/sub/**']),
        tags: oneOf(true, true, true, undefined),
        outputExt: oneOf('md', 'txt'),
        output: oneOf(
          () => 'all.md',
          (dir, name) => `out/${dir}/${name}.md`,
          'ignored',
        ),
        strict: fc.boolean(),
        tagsOrder: order,
        tagsOrderInFiles: fc.record({ 'src/a': order, src: order }, { requiredKeys: [] }),
      },
      { requiredKeys: ['files', 'tags', 'tagsOrder'] },
    );
    return check(
      fc.asyncProperty(source, source, source, config, (a, b, c, options) => {
        const id = runs++;
        if (options.files === './src/*.ts') delete options.excludeFiles;
        return expectSame(
          { [`src/a${id}.test.ts`]: a, [`src/B${id}.ts`]: b, [`src/sub/c${id}.ts`]: c, [`r${id}.ts`]: a },
          options,
        );
      }),
      100,
    );
  });

  it('writes no text for a key whose content is only white space', () =>
    expectSame(
      { 'key.ts': '/*\n  @Object\n  @Key\n  @Title one\n */\n' },
      { files: '*.ts', tags: true, tagsOrder: ['Title'] },
    ));

  it('holds documents to a template with the same warnings', () => {
    const names = list(oneOf('A', 'B', 'C'), 5);
    const template = fc.record({
      rules: list(fc.record({ tag: oneOf('A', 'B', 'C'), mandatory: fc.boolean() }), 5),
      strictness: oneOf(undefined, 'STRICT', 'IGNORE_ORDER'),
      errorHandling: oneOf(undefined, 'ERROR', 'WARN'),
    });
    return check(
      fc.asyncProperty(names, template, (tags, rules) => {
        const used = tags.filter((name) => !rules.strictness || rules.rules.some(({ tag }) => tag === name));
        return expectSame(
          { [`a${runs++}.ts`]: comment(used.map((name) => `@${name} x`).join('\n')) },
          { files: '*.ts', template: rules },
        );
      }),
    );
  });
});
