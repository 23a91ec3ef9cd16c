import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { checkProject } from '../../src/disk/check.ts';
import { resolveSettings } from '../../src/engine/index.ts';
import { build } from '../../src/index.ts';
import { folder, read, tree, write } from '../support/files.js';

const check = (options, stale) => checkProject(resolveSettings(options), { stale });
const brief = ({ diagnostics }) =>
  diagnostics.map(({ path, line, severity, code }) => `${path}:${line} ${severity} ${code}`);

describe('checkProject', () => {
  describe('on links', () => {
    const files = { 'src/a.js': '/**\n * See {@link b} and {@link c}.\n */\nexport function b() {}' };

    for (const format of ['md', 'html', 'json', ['md', 'html']]) {
      it(`makes a broken one an error, once, with the format ${format}`, async () =>
        expect(brief(await check({ root: folder(files), format }))).to.eql(['src/a.js:2 error broken-link']));
    }

    it('sees no clash between a report and the pages that JSON does not have', async () => {
      const reports = [{ template: 'deprecations', out: 'index.md' }];
      const found = await check({ root: folder(files), format: 'json', reports });
      expect(brief(found)).to.eql(['src/a.js:2 error broken-link']);
    });

    it('lets the options lower it or turn it off', async () => {
      const as = async (severity) =>
        brief(await check({ root: folder(files), diagnostics: { 'broken-link': severity } }));
      expect(await as('warning')).to.eql(['src/a.js:2 warning broken-link']);
      expect(await as('off')).to.eql([]);
    });
  });

  it('raises a warning by its code, or all of them with strict', async () => {
    const root = folder({ 'src/a.js': '/** @Row [a] */' });
    expect(brief(await check({ root }))).to.eql(['src/a.js:1 warning orphan-tag']);
    for (const options of [{ diagnostics: { 'orphan-tag': 'error' } }, { strict: true }])
      expect(brief(await check({ root, ...options }))).to.eql(['src/a.js:1 error orphan-tag']);
  });

  it('finds commented-out parameters in a file of any encoding and line ends', async () => {
    const text = '\uFEFF// é\r\n/**\r\n * @param a A.\r\n */\r\nfunction f(/* a */) {}';
    expect(brief(await check({ root: folder({ 'src/a.js': Buffer.from(text, 'utf16le') }) }))).to.eql([]);
  });

  describe('on coverage', () => {
    const files = {
      'src/full.js': '/** A. */ export const a = 1;\nconst local = 2;',
      'src/half.js': '/** B. */ export const b = 1;\nexport const c = 2;',
      'src/none.js': 'console.log(1);',
    };
    const missingIn = async (text) =>
      (await check({ root: folder({ 'src/a.ts': text }) })).coverage.files[0].missing.map(({ name }) => name);

    it('counts the exports of each file that has some', async () => {
      expect((await check({ root: folder(files) })).coverage).to.eql({
        percent: 66.6,
        files: [
          { path: 'src/full.js', documented: 1, total: 1, missing: [] },
          { path: 'src/half.js', documented: 1, total: 2, missing: [{ name: 'c', line: 2 }] },
        ],
      });
    });

    it('holds the whole to the minimum, and blames the files below it', async () => {
      const root = folder(files);
      expect(brief(await check({ root, minCoverage: 66.6 }))).to.eql([]);
      expect((await check({ root, minCoverage: 67 })).diagnostics).to.eql([
        {
          code: 'low-coverage',
          severity: 'error',
          message: 'Coverage is 66.6% in all and 50% here, below 67%. Without a comment: c.',
          path: 'src/half.js',
          line: 2,
          column: 1,
        },
      ]);
    });

    it('counts overloads once, and an empty comment as none', async () =>
      expect(await missingIn('/** */ export function f(a: 1): 1;\nexport function f(a: 2): 2;')).to.eql([
        'f',
      ]));

    it('counts public members, and takes inherited docs for docs', async () => {
      const text = `/** A. */ export class A { /** M. */ m() {} private p() {} /** @internal */ i() {} }
        /** B. */ export class B extends A { m() {} n() {} }`;
      expect(await missingIn(text)).to.eql(['B.n']);
    });

    it("takes an owner's @property for docs", async () => {
      const text = `/** @property a The a. */
        export class A { a = 1; b = 2; }`;
      expect(await missingIn(text)).to.eql(['A.b']);
    });

    it('counts what pages are told to leave out for want of a comment', async () =>
      expect((await check({ root: folder(files), show: { undocumented: false } })).coverage.percent).to.equal(
        66.6,
      ));

    it('counts only what the entry exports', async () => {
      const root = folder({ ...files, 'src/index.js': "export { b } from './half.js';" });
      expect((await check({ root, entry: 'src/index.js' })).coverage.percent).to.equal(100);
    });
  });

  describe('on stale docs', () => {
    const source = (text) => `/** ${text} */ export const x = 1;`;
    async function built(options = {}, files = {}) {
      const root = folder({ 'src/a.js': source('A.'), 'src/b.js': source('B.'), ...files });
      await build({ root, out: 'out', cache: false, ...options });
      const stale = async (now) =>
        (await check({ root, out: 'out', ...options, ...now }, true)).diagnostics.map(
          ({ path, message }) => `${path} ${message.replace(' Run docspout to update the docs.', '')}`,
        );
      return { root, stale };
    }

    for (const format of ['md', 'html', 'json']) {
      it(`finds none after a build of ${format}`, async () =>
        expect(await (await built({ format })).stale()).to.eql([]));
    }

    it("finds an edited page and a missing one, and minds neither CRLF nor the user's files", async () => {
      const { root, stale } = await built();
      const index = read(root, 'out/index.md').replaceAll('\n', '\r\n');
      write(root, { 'out/a.md': 'Edited', 'out/index.md': index, 'out/mine.md': 'Mine' });
      rmSync(join(root, 'out/b.md'));
      expect(await stale()).to.eql([
        'out/a.md This file differs from what a build would write.',
        'out/b.md This file is missing.',
      ]);
      expect(brief(await check({ root, out: 'out' }))).to.eql([]);
    });

    it('finds the page of a source that is gone, and leaves it there', async () => {
      const { root, stale } = await built();
      rmSync(join(root, 'src/b.js'));
      const before = tree(root);
      expect(await stale()).to.include('out/b.md A build would no longer write this file.');
      expect(tree(root)).to.eql(before);
    });

    it('finds the pages of a format that was dropped', async () => {
      const { stale } = await built({ format: ['md', 'json'] });
      expect(await stale({ format: 'json' })).to.include('out/a.md A build would no longer write this file.');
    });

    it('finds injected text that is out of date', async () => {
      const readme = { 'README.md': '<!-- docspout:start -->\n<!-- docspout:end -->\n' };
      const { root, stale } = await built({ inject: 'README.md' }, readme);
      expect(await stale()).to.eql([]);
      write(root, readme);
      expect(await stale()).to.eql([
        'README.md The part between the markers differs from what a build would write.',
      ]);
    });
  });
});
