import { expect } from 'chai';
import { read } from '../../support/files.js';
import { checkout } from '../../support/hosts.js';
import { outline, problems, readAs } from './read.js';

const declaration = /^to (?<name>\w+)(?<params>.*)/;
const finder = (type, pattern) => (source) =>
  [...source.matchAll(pattern)].map(({ 0: whole, 1: value, index }) => ({
    type,
    value,
    range: [index, index + whole.length],
  }));
const extractor = finder('CommentBlock', /<<([^]*?)>>/g);

/** What `preprocess` is given for a text. */
function seen(definition, text) {
  const comments = [];
  readAs({ ...definition, preprocess: (comment) => void comments.push(comment) }, text);
  return comments;
}

describe('extractor', () => {
  it('finds the comments, whose tags and places are then worked out', () => {
    const [symbol] = readAs(
      { extractor, declaration },
      'é😀\n  << Opens.\n@param n Count. >>\nto open n',
    ).symbols;
    expect(symbol.params).to.eql([{ name: 'n', description: 'Count.' }]);
    expect(symbol.doc).to.deep.include({
      description: 'Opens.',
      loc: { start: { line: 2, column: 3 }, end: { line: 3, column: 19 } },
    });
  });

  it('gets the text with \\n line ends, and the definition', () => {
    let given;
    readAs({ extractor: (source, { name }) => ((given = [source, name]), []) }, 'a\r\nb');
    expect(given).to.eql(['a\nb', 'own']);
  });

  for (const type of ['CommentBlock', 'Block', 'BlockComment']) {
    it(`may give a ${type} with its stars still in it`, () => {
      const definition = { extractor: finder(type, /\/\*([^]*?)\*\//g), declaration };
      expect(outline(readAs(definition, '/**\n * Opens.\n */\nto open'))).to.eql(['variable open: Opens.']);
    });
  }

  it('may give line comments one by one, in any order', () => {
    const lines = (source) => finder('CommentLine', /!(.*)/g)(source).reverse();
    expect(outline(readAs({ extractor: lines, declaration }, '! One\n! two.\nto open n'))).to.eql([
      'function open: One\ntwo.',
    ]);
  });

  it('keeps the indentation within a run of line comments', () => {
    const definition = { extractor: finder('CommentLine', /!(.*)/g), declaration };
    expect(outline(readAs(definition, '! - a\n!   - b\nto open n'))).to.eql(['function open: - a\n  - b']);
  });

  const faults = {
    'failed: no luck': () => {
      throw new Error('no luck');
    },
    'must return an array': () => undefined,
    'no "range" of two offsets inside the file': () => [{ value: 'a', range: [0, 99] }],
    'overlap on line 1': () => [0, 1].map((start) => ({ type: 'Block', value: '', range: [start, 2] })),
  };
  for (const [message, faulty] of Object.entries(faults)) {
    it(`is reported when it goes wrong: ${message}`, () => {
      const file = readAs({ extractor: faulty, declaration }, '<>\nto open n');
      expect(problems(file)).to.eql(['1:1 language-hook-failed']);
      expect(file.diagnostics[0].message).to.include(message);
      expect(file.symbols[0].name).to.equal('open');
    });
  }
});

describe('both hooks', () => {
  it('read the sample of the manual with its own definition', async () => {
    const [, section] = read(checkout, 'docs/custom-languages.md').split('## Add a language by functions');
    const [text, config] = [...section.matchAll(/```\w+\n([^]*?)```/g)].map((match) => match[1]);
    const { default: options } = await import(`data:text/javascript,${encodeURIComponent(config)}`);
    const file = readAs({ ...options.languages[0], extensions: ['.own'] }, text);
    expect(outline(file)).to.eql(['function openGate: Opens the gate.']);
    expect(file.symbols[0].params).to.eql([{ name: 'badge', description: 'Badge to check.' }]);
  });
});

describe('preprocess', () => {
  it('gets each comment with its place and the next line of code, columns from 0', () => {
    const place = (line, from, to) => ({ start: { line, column: from }, end: { line, column: to } });
    expect(seen({ extractor }, '<< A. >>\r\n\r\n    to open\r\nend')).to.eql([
      {
        type: 'CommentBlock',
        value: ' A. ',
        range: [0, 8],
        loc: place(1, 0, 8),
        code: { context: {}, value: 'to open', range: [14, 21], loc: place(3, 4, 11) },
      },
    ]);
  });

  it("gets the extractor's own loc and fields", () => {
    const comment = { type: 'Block', value: 'a', range: [0, 1], loc: { start: { line: 7 } }, mine: true };
    expect(seen({ extractor: () => [comment] }, 'a')[0]).to.deep.include(comment);
  });

  it('gets a run of marked lines as one comment, and no plain comment', () => {
    const comments = seen({ doc: ['##'], comments: ['#'] }, '# No.\n## One\n  ## two.');
    expect(comments.map(({ type, value, code }) => [type, value, code.value])).to.eql([
      ['CommentLine', ' One\n two.', ''],
    ]);
  });

  it('declares a symbol through code.context', () => {
    const preprocess = (comment) => {
      const [name, ...args] = comment.code.value.split(' ').reverse();
      comment.code.context = { type: 'function', name, args };
      return comment;
    };
    const [symbol] = readAs({ extractor, preprocess }, '<< @param n Count. >>\nn open').symbols;
    expect(symbol).to.deep.include({
      kind: 'function',
      name: 'open',
      signature: 'n open',
      params: [{ name: 'n', description: 'Count.' }],
    });
  });

  it('may rewrite the text before its tags are parsed', () => {
    const preprocess = (comment) => ({ ...comment, value: comment.value.replace('Gives:', '@returns') });
    const [symbol] = readAs(
      { doc: ['##'], declaration, preprocess },
      '## Opens.\n## Gives: It.\nto open n',
    ).symbols;
    expect([symbol.doc.description, symbol.returns]).to.eql(['Opens.', { description: 'It.' }]);
  });

  it('is reported at the comment when it throws, and the comment is kept', () => {
    const file = readAs(
      { extractor, declaration, preprocess: () => JSON.parse('{') },
      '\n<< A. >>\nto open n',
    );
    expect([problems(file), outline(file)]).to.eql([['2:1 language-hook-failed'], ['function open: A.']]);
  });
});
