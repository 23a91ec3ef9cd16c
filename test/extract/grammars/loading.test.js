import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { folder } from '../../support/files.js';

/** Reads files in a new process, in which some packages are not installed, after a script has run there. */
function readWithout(missing, files, before = '') {
  const script = `
    import Module from 'node:module';
    const asked = [];
    const { _resolveFilename } = Module;
    Module._resolveFilename = function (name, ...rest) {
      if (name.startsWith('@ast-grep/')) asked.push(name);
      if (${JSON.stringify(missing)}.includes(name)) throw new Error('Cannot find module');
      return _resolveFilename.call(this, name, ...rest);
    };
    const require = Module.createRequire(${JSON.stringify(import.meta.url)});
    ${before};
    const { read } = await import(${JSON.stringify(new URL('reading.js', import.meta.url))});
    console.log(JSON.stringify({ files: ${JSON.stringify(Object.entries(files))}.map((file) => read(...file)), asked }));`;
  const env = { ...process.env, npm_config_user_agent: 'npm/11' };
  return JSON.parse(
    execFileSync(process.execPath, ['--import=tsx', '--input-type=module', '-e', script], { env }),
  );
}

describe('Loading grammars', () => {
  const java = '/** A cart. */\npublic class Cart {}';

  it('does not happen for JavaScript or a scanned language', () => {
    const { files, asked } = readWithout([], {
      'a.js': '/** A. */ let a;',
      'b.lua': '--- B.\nfunction b() end',
    });
    expect(files.map(({ symbols }) => symbols[0].name)).to.eql(['a', 'b']);
    expect(asked).to.eql([]);
  });

  it('falls back on the scanner for the one that is missing, with one message for all its files', () => {
    const { files } = readWithout(['@ast-grep/lang-java'], {
      'A.java': java,
      'B.java': java,
      'c.go': 'func C() {}',
    });
    const message =
      'The java grammar is not installed, so declarations were read roughly. Run: npm install --save-dev @ast-grep/napi @ast-grep/lang-java';
    expect(files.map(({ diagnostics }) => diagnostics.map((it) => it.message))).to.eql([
      [message],
      [message],
      [],
    ]);
    expect(files[0].symbols[0].doc.description).to.equal('A cart.');
  });

  it('falls back for each library that cannot be loaded, and still uses the others', () => {
    const { libraryPath } = createRequire(import.meta.url)('@ast-grep/lang-java');
    const root = folder({
      'java.so': readFileSync(libraryPath).subarray(0, 30_000),
      'rust.so': 'No library.',
    });
    const breaking = ['java', 'rust'].map(
      (name) =>
        `Object.defineProperty(require('@ast-grep/lang-${name}'), 'libraryPath', { value: ${JSON.stringify(join(root, `${name}.so`))} })`,
    );
    const sources = { 'A.java': java, 'b.rs': 'pub fn b() {}', 'c.go': 'func C() {}' };
    const [cut, garbled, sound] = readWithout([], sources, breaking.join(';')).files;
    expect(cut.diagnostics[0].message)
      .to.include('The java grammar cannot be loaded (')
      .and.include('java.so');
    expect(cut.symbols[0].doc.description).to.equal('A cart.');
    expect(garbled.diagnostics[0].message).to.include('The rust grammar cannot be loaded (');
    expect(sound.diagnostics).to.eql([]);
  });

  it('falls back when another tool has registered first, except for the grammars of that tool', () => {
    const otherTool = `require('@ast-grep/napi').registerDynamicLanguage({ go: require('@ast-grep/lang-go') })`;
    const [left, shared] = readWithout([], { 'A.java': java, 'c.go': 'func C() {}' }, otherTool).files;
    expect(left.diagnostics[0].message).to.include('another tool has registered');
    expect(left.symbols[0].doc.description).to.equal('A cart.');
    expect(shared.diagnostics).to.eql([]);
  });

  it('falls back when the parser itself is missing', () => {
    const [{ diagnostics, symbols }] = readWithout(['@ast-grep/napi'], { 'A.java': java }).files;
    expect([diagnostics[0].code, diagnostics[0].severity, symbols[0].name]).to.eql([
      'missing-grammar',
      'warning',
      'Cart',
    ]);
  });
});
