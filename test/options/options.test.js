import { win32 } from 'node:path';
import { expect } from 'chai';
import { resolveSettings } from '../../src/engine/index.ts';
import { parse } from '../../src/index.ts';
import { commonParent, isInside, projectPath, relativeUrl } from '../../src/platform/paths.ts';
import { document } from '../support/docs.js';

describe('options', () => {
  const cases = [
    [{ fromat: 'md' }, 'Unknown option "fromat". Did you mean "format"?'],
    [{ show: { privat: true } }, 'Did you mean "show.private"?'],
    [{ diagnostics: { 'broken-links': 'off' } }, 'Did you mean "diagnostics.broken-link"?'],
    [{ format: 'pdf' }, '"format" must be one of "md", "html", "json"'],
    [{ tags: [{ tag: '@x' }] }, '"tags[0].tag" must be the name of a tag, without "@", not "@x"'],
    [{ encoding: 'klingon' }, '"encoding" must be an encoding'],
    [{ templates: 'nowhere' }, 'which is not a folder'],
    [{ templates: 'package.json/below' }, 'which is not a folder'],
    [{ reports: [{ template: 'bugfixes', out: '../x.md' }] }, 'a path inside the output folder'],
    [{ format: ['md', 'json'], extension: 'json' }, 'two formats the same extension'],
  ];
  for (const [options, message] of cases)
    it(`refuse ${JSON.stringify(options)}`, () => expect(() => resolveSettings(options)).to.throw(message));

  it('keep the default for a key of "show" that is undefined', () => {
    const { show } = resolveSettings({ show: { protected: undefined, undocumented: false } });
    expect(show).to.include({ protected: true, undocumented: false });
  });

  it('take "./" for the root in "exclude", also after "!"', () => {
    const { isExcluded } = resolveSettings({ exclude: ['./src/*.js', '!./src/kept.js'] });
    expect(['src/a.js', 'src/kept.js', 'lib/src/a.js'].filter(isExcluded)).to.eql(['src/a.js']);
  });

  it('of parse() need a path', () => expect(() => parse('')).to.throw('needs the option "path"'));

  it('turn diagnostics off, or raise them', async () => {
    const severities = async (options) =>
      (await document({ 'a.ts': '/** {@link no} */\nexport const a = 1;' }, options)).result.diagnostics.map(
        ({ severity }) => severity,
      );
    expect(await severities({})).to.deep.equal(['warning']);
    expect(await severities({ strict: true })).to.deep.equal(['error']);
    expect(await severities({ diagnostics: { 'broken-link': 'error' } })).to.deep.equal(['error']);
    expect(await severities({ strict: true, diagnostics: { 'broken-link': 'off' } })).to.deep.equal([]);
  });

  it('apply tag rules in a build', async () => {
    const tagRules = { allowed: ['return'], mandatory: ['since'], severity: 'warning' };
    const { problems, result } = await document(
      { 'a.ts': '/** @module m */\n/** @returns x\n * @todo y */\nexport function f() {}' },
      { tagRules },
    );
    expect(problems).to.deep.equal([
      'forbidden-tag src/a.ts:1:5',
      'missing-tag src/a.ts:2:1',
      'forbidden-tag src/a.ts:3:4',
    ]);
    expect(result.diagnostics[0].severity).to.equal('warning');
  });
});

describe('paths on Windows', () => {
  it('become project paths', () => {
    expect(projectPath('C:\\app', 'c:\\app\\src\\a.ts', win32)).to.equal('src/a.ts');
    expect(projectPath('C:\\app', 'src\\a.ts', win32)).to.equal('src/a.ts');
    expect(projectPath('C:\\app', 'C:\\lib\\a.ts', win32)).to.equal('../lib/a.ts');
    expect(parse('', { path: 'src\\a.ts' }).path).to.equal('src/a.ts');
  });

  it('are inside a folder only on its own drive', () => {
    expect(
      ['C:\\app\\..a', 'C:\\apple', 'D:\\app\\a'].map((file) => isInside('C:\\app', file, win32)),
    ).to.deep.equal([true, false, false]);
  });

  it('have a common parent', () =>
    expect(commonParent(['C:\\app\\a\\src', 'C:\\app\\ab'], win32)).to.equal('C:\\app'));

  it('give URLs with forward slashes', () =>
    expect(relativeUrl('a/b/c.md', 'a/d e/f.md')).to.equal('../d%20e/f.md'));
});
