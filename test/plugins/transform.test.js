import { expect } from 'chai';
import { build, parse } from '../../src/index.ts';
import { brief, document } from '../support/docs.js';
import { folder, read } from '../support/files.js';

const source = '/** Adds. */\nexport function add() {}\n/** Not yet. */\nexport function unstable_mul() {}\n';
const parseWith = (...plugins) => parse(source, { path: 'a.ts', plugins });
const namesIn = ({ symbols }) => symbols.map(({ name }) => name);
const hideUnstable = {
  name: 'hide',
  transform(docs) {
    docs.symbols = docs.symbols.filter(({ name }) => !name.startsWith('unstable_'));
  },
};

describe("a plugin's transform", () => {
  it('changes what pages show', async () => {
    const { pages } = await document({ 'a.ts': source }, { plugins: [hideUnstable] });
    expect(pages['a.md']).to.include('Adds.').and.not.include('unstable');
  });

  it('may return a new model, and gets that of the plugin before it', () => {
    const count = { name: 'count', transform: (docs) => ({ ...docs, namespace: `n${docs.symbols.length}` }) };
    expect(parseWith(hideUnstable, count).namespace).to.equal('n1');
    expect(parseWith(count, hideUnstable).namespace).to.equal('n2');
  });

  it('gets the text with plain line ends, and can warn of a place in it', () => {
    const transform = (_, { text, warn }) => warn(JSON.stringify(text), { line: 2, column: 3 });
    const { diagnostics } = parse('a\r\nb', { path: 'a.ts', plugins: [{ name: 'lint', transform }] });
    expect(diagnostics.map(brief)).to.eql(['plugin-warning a.ts:2:3']);
    expect(diagnostics[0].message).to.equal('lint: "a\\nb"');
  });

  it('cannot move the file, or take its diagnostics away', () => {
    const transform = (docs) => ({ ...docs, path: '../b.ts', diagnostics: [] });
    const docs = parse('let = = ;', { path: 'a.ts', plugins: [{ name: 'move', transform }] });
    expect(docs.path).to.equal('a.ts');
    expect(docs.diagnostics[0].code).to.equal('syntax-error');
  });

  const failures = {
    'throws after a change': [(docs) => docs.symbols.pop().missing.field, 'Cannot read properties'],
    'leaves a symbol without a name': [(docs) => void delete docs.symbols[0].name, '"name"'],
    'makes a cycle': [(docs) => void (docs.symbols[0].members = docs.symbols), 'nests too deep'],
    'returns something else': [(docs) => docs.symbols.pop(), 'missing or of the wrong type'],
    'is asynchronous': [() => Promise.reject(new Error('Late')), 'synchronous'],
  };
  for (const [how, [transform, reason]] of Object.entries(failures)) {
    it(`is an error that names the plugin when it ${how}, and the model stays whole`, () => {
      const docs = parseWith({ name: 'faulty', transform });
      expect(docs.diagnostics.map(brief)).to.eql(['plugin-error a.ts:1:1']);
      expect(docs.diagnostics[0].message).to.include('the plugin "faulty"').and.include(reason);
      expect(namesIn(docs)).to.eql(['add', 'unstable_mul']);
    });
  }

  it('takes effect, and ends, although the disk cache and workers are on', async () => {
    const root = folder({ 'src/a.ts': source });
    const pageWith = async (plugins) => {
      await build({ root, out: 'out', workers: 1, plugins });
      return read(root, 'out/a.md');
    };
    expect(await pageWith([])).to.include('unstable');
    expect(await pageWith([hideUnstable])).not.to.include('unstable');
    expect(await pageWith([{ name: 'hide', transform() {} }])).to.include('unstable');
  });
});
