import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import * as original from 'comment-parser';
import { build } from 'esbuild';
import * as ours from '../../../src/compat/comment-parser/index.ts';
import getParser from '../../../src/compat/comment-parser/parser/index.ts';
import { checkout, run } from '../../support/hosts.js';

const { parse, stringify, transforms, util } = ours;
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.entries(exports).filter(([name]) => name.startsWith('./comment-parser'));

describe('docspout/comment-parser', () => {
  it('has the exports of the original at each subpath', async () => {
    expect(entries).to.have.length(8);
    for (const [name, { default: file }] of entries) {
      const mine = await import(file.replace(/^\.\/dist(.*)\.js$/, '../../../src$1.ts'));
      expect(Object.keys(mine), name).to.have.members(Object.keys(await import(name.slice(2))));
    }
    for (const group of ['transforms', 'tokenizers', 'util'])
      expect(ours[group]).to.have.keys(Object.keys(original[group]));
    expect(ours.Markers).to.eql(original.Markers);
  });

  it('bundles for a browser from its published entries, takes in no package, and runs without Node', async () => {
    const contents = entries
      .map(([name], at) => `export * as e${at} from 'docspout${name.slice(1)}';`)
      .join('');
    const { outputFiles, metafile } = await build({
      stdin: { contents, resolveDir: process.cwd() },
      bundle: true,
      platform: 'browser',
      globalName: 'api',
      metafile: true,
      write: false,
    });
    expect(Object.keys(metafile.inputs).filter((path) => !path.startsWith('dist/'))).to.eql(['<stdin>']);
    expect(
      runInNewContext(`${outputFiles[0].text}; api.e0.parse('/** @param {T} x */')[0].tags[0].name`),
    ).to.equal('x');
  });

  it('works where Node may load no native module', async () => {
    const script = "console.log(require('docspout/comment-parser').parse('/** Text */')[0].description)";
    const { code, stdout } = await run(checkout, ['--no-addons', '-e', script]);
    expect([code, stdout]).to.eql([0, 'Text\n']);
  });

  it('refuses a start line that is negative or a fraction', () => {
    for (const startLine of [-1, 1.5]) expect(() => parse('', { startLine })).to.throw('Invalid startLine');
  });

  it('keeps nothing from one text to the next', () => {
    const parser = getParser();
    parser('\n/** open');
    expect(parser('/** a */')).to.eql(parse('/** a */'));
  });

  it('keeps nothing from one block to the next', () => {
    const blocks = parse('  /** @long {Type} a b */\n/**\n * Text\n * @p a b\n */');
    expect(blocks.map(transforms.align()).map(stringify)[1]).to.equal('/**\n * Text\n * @p  a b\n */');
    expect(blocks.map(transforms.indent(1)).map((block) => block.source[0].tokens.start)).to.eql([' ', ' ']);
  });

  it('shares lines between a block and its tags, and rewires them either way', () => {
    const [block] = parse('/**\n * @a\n */');
    const [tag] = block.tags;
    expect(tag.source[0]).to.equal(block.source[1]);
    const fromBlock = (block.source[1] = { ...block.source[1] });
    expect(util.rewireSource(block).tags[0].source[0]).to.equal(fromBlock);
    const fromTag = (tag.source[0] = { ...fromBlock });
    expect(util.rewireSpecs(block).source[1]).to.equal(fromTag);
  });
});
