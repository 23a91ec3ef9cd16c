import { expect } from 'chai';
import { execFileSync } from 'node:child_process';

/** Reads files in a new process, in which some packages are not installed. */
function readWithout(missing, files) {
  const script = `
    import Module from 'node:module';
    const asked = [];
    const { require } = Module.prototype;
    Module.prototype.require = function (name) {
      if (name.startsWith('@ast-grep/')) asked.push(name);
      if (${JSON.stringify(missing)}.includes(name)) throw new Error('Cannot find module');
      return require.call(this, name);
    };
    const { read } = await import(${JSON.stringify(new URL('reading.js', import.meta.url))});
    console.log(JSON.stringify({ files: ${JSON.stringify(Object.entries(files))}.map((file) => read(...file)), asked }));`;
  return JSON.parse(execFileSync(process.execPath, ['--import=tsx', '--input-type=module', '-e', script]));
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

  it('falls back when the parser itself is missing', () => {
    const [{ diagnostics, symbols }] = readWithout(['@ast-grep/napi'], { 'A.java': java }).files;
    expect([diagnostics[0].code, diagnostics[0].severity, symbols[0].name]).to.eql([
      'missing-grammar',
      'warning',
      'Cart',
    ]);
  });
});
