import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folder, read, write } from '../support/files.js';
import { bin, checkout, docspout, eventually, project, run, start } from '../support/hosts.js';
import { builderIn, fakeTypeScript, projectWith, symbolsOf, tsconfig } from './projects.js';

const size = { 'src/a.ts': 'export const size = [1][0];', 'package.json': '{ "main": "src/a.ts" }' };
const native = { typescript: 'typescript-7' };
const messagesOf = ({ diagnostics }) => diagnostics.map(({ severity, message }) => `${severity}: ${message}`);

/** A package that passes a real compiler on, and notes each time that it is loaded. */
const countingTypeScript = fakeTypeScript(
  '6.0.0',
  `require('fs').appendFileSync(__dirname + '/../../starts.txt', '.');
   module.exports = require(${JSON.stringify(join(checkout, 'node_modules/typescript'))});`,
);

describe('when types are inferred', () => {
  const byDefault = { ...native, types: undefined, format: 'md' };

  it('is by default for API pages', async () => {
    const root = projectWith('typescript-7', size);
    await builderIn(root, { ...byDefault, pages: 'api' }).build();
    expect(read(root, 'out/index.md')).to.include('`number`');
  });

  it('is not by default for file pages, nor without a tsconfig.json', async () => {
    const root = projectWith('typescript-7', size);
    await builderIn(root, byDefault).build();
    expect(read(root, 'out/a.md')).not.to.include('number');
    rmSync(join(root, 'tsconfig.json'));
    await builderIn(root, { ...byDefault, pages: 'api' }).build();
    expect(read(root, 'out/index.md')).not.to.include('number');
  });

  it('is without a tsconfig.json when --types asks for it', async () => {
    const root = project({ ...size, 'docspout.config.json': JSON.stringify(native) }, ['typescript-7']);
    await docspout(root, '--types', 'inferred', '-f', 'json', '-o', 'out');
    expect(symbolsOf(root).size.type).to.equal('number');
  });

  it('is in Gulp too', async () => {
    const gulpfile = `import gulp from 'gulp'; import docspout from 'docspout/gulp';
      gulp.src('src/*.ts').pipe(docspout({ format: 'json', types: 'inferred', typescript: 'typescript-7' })).pipe(gulp.dest('out'));`;
    const root = project({ ...size, 'tsconfig.json': tsconfig(), 'run.mjs': gulpfile }, [
      'typescript-7',
      'gulp',
    ]);
    expect(await run(root, ['run.mjs'])).to.include({ code: 0, stderr: '' });
    expect(symbolsOf(root).size.type).to.equal('number');
  });
});

describe('a TypeScript that cannot be used', () => {
  it('is an error that names the install command, when it is asked for', async () => {
    const { code, stderr } = await docspout(folder(size), '--types', 'inferred');
    expect(code).not.to.equal(0);
    expect(stderr).to.include(
      '"typescript" is not installed. Run "npm install --save-dev typescript@latest"',
    );
  });

  it('is only a warning when inference is the default, and nothing when none is installed', async () => {
    const root = folder({ ...size, 'tsconfig.json': '{}' });
    const build = () => builderIn(root, { types: undefined, pages: 'api' }).build();
    expect(messagesOf(await build())).to.eql([]);
    write(root, fakeTypeScript('7.0.2'));
    expect(messagesOf(await build()).join()).to.match(/^warning: .* is version 7\.0\.2\. Run "npm install/);
  });
});

describe("the native compiler under Yarn's Plug'n'Play", () => {
  afterEach(() => delete process.versions.pnp);

  it('infers what it can, and warns that it cannot read dependencies', async () => {
    process.versions.pnp = '3';
    const root = projectWith('typescript-7', size);
    expect(messagesOf(await builderIn(root, native).build()).join()).to.include(
      "cannot read Yarn's archives",
    );
    expect(symbolsOf(root).size.type).to.equal('number');
  });
});

describe('a compiler that fails', () => {
  const failures = {
    throws: ['throw new Error("Broken")', 'Broken'],
    exits: ['process.exit(3)', 'it stopped'],
    hangs: ['for (;;);', 'it gave no answer for 0.5 seconds'],
  };
  for (const [how, [code, reason]] of Object.entries(failures)) {
    it(`is a warning when it ${how}, and the written types stay`, async () => {
      const root = folder({
        'src/a.ts': 'export function f(a: string) {}',
        ...fakeTypeScript('6.0.0', code),
      });
      const result = await builderIn(
        root,
        {},
        { checkerTimeLimit: how === 'hangs' ? 500 : undefined },
      ).build();
      expect(messagesOf(result)).to.eql([
        `warning: TypeScript failed, so some types that are not written are missing: ${reason}.`,
      ]);
      expect(symbolsOf(root).f.signature).to.equal('function f(a: string)');
    });
  }

  it('leaves no process behind when the native one hangs', async () => {
    const root = folder({
      ...size,
      'node_modules/typescript/package.json': '{ "name": "typescript", "version": "7.1.0" }',
      'node_modules/typescript/ast.js': '',
      'node_modules/typescript/sync.js': `exports.API = class {
        constructor() {
          const { pid } = require('child_process').spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60000)']);
          require('fs').writeFileSync(__dirname + '/../../pid.txt', String(pid));
        }
        parseJsonConfigFileContent() { for (;;); }
      }`,
    });
    await builderIn(root, {}, { checkerTimeLimit: 1500 }).build();
    const pid = Number(read(root, 'pid.txt'));
    // Its parent thread is gone, so until this process ends it may still be listed, as a zombie.
    const isZombie = () => existsSync(`/proc/${pid}`) && /\) Z /.test(read(`/proc/${pid}/stat`));
    await eventually(() => isZombie() || expect(() => process.kill(pid, 0)).to.throw('ESRCH'), 5000);
  });
});

describe('the pages that are rendered while the compiler works', () => {
  /** A real compiler that starts only when the page of the last source has been rendered. */
  const waitingTypeScript = fakeTypeScript(
    '6.0.0',
    `while (!require('fs').existsSync(__dirname + '/../../go.txt'));
     module.exports = require(${JSON.stringify(join(checkout, 'node_modules/typescript'))});`,
  );

  it('are kept with their warnings, unless an answer changes them', async () => {
    const root = folder({
      'tsconfig.json': tsconfig(),
      'src/a.ts': 'export const size = [1][0];',
      'src/b.ts': '/** See {@link nothing}. */\nexport const name: string = "";',
      ...waitingTypeScript,
    });
    const renderings = [];
    const frontMatter = ({ path }) => {
      renderings.push(path);
      if (path === 'b.md') write(root, { 'go.txt': '' });
      return {};
    };
    const result = await builderIn(root, { format: 'md', frontMatter }).build();
    expect(renderings.filter((path) => path !== 'index.md')).to.eql(['a.md', 'b.md', 'a.md']);
    expect(result.written).to.have.members(['a.md', 'b.md', 'index.md']);
    expect(result.diagnostics.map(({ code }) => code)).to.eql(['broken-link']);
    expect(read(root, 'out/a.md')).to.include('number');
  });
});

describe('an edit in watch mode', () => {
  /** A real compiler that notes each program that it makes. */
  const notingTypeScript = fakeTypeScript(
    '6.0.0',
    `const real = require(${JSON.stringify(join(checkout, 'node_modules/typescript'))});
     module.exports = { ...real, createProgram(...args) {
       require('fs').appendFileSync(__dirname + '/../../programs.txt', '.');
       return real.createProgram(...args);
     } };`,
  );
  const files = {
    'src/a.ts': `import { count } from './b.js';
      /** One. */
      export const total = count;
      export class Box {
        /** The width. */
        width = 1;
        /** @param depth The depth. */
        constructor(public depth: number) {}
      }
      export type Copy = { [Key in keyof Box]: Box[Key] };
      /** @hidden */
      export const late = [true][0];`,
    'src/b.js': '/** Two.\n * @type {number} */\nexport const count = JSON.parse("1");',
  };

  /** Builds, replaces some text in a source, and builds again. */
  async function edit(path, before, after) {
    const root = folder({ 'tsconfig.json': tsconfig(), ...files, ...notingTypeScript });
    const builder = builderIn(root, {}, { keepsLastGood: true });
    await builder.build();
    write(root, { 'programs.txt': '', [path]: files[path].replace(before, after) });
    await builder.build();
    return { root, builder, hasAsked: read(root, 'programs.txt') !== '', ...symbolsOf(root) };
  }

  for (const [what, path, before, after] of [
    ['a description', 'src/a.ts', 'One.', 'One\n * and more.\n * @since 2'],
    ['a description in JavaScript', 'src/b.js', 'Two.', 'Three.'],
    ['a new comment', 'src/a.ts', 'export class', '/** A box. */\nexport class'],
  ]) {
    it(`keeps the answers without the compiler, when it is to ${what}`, async () => {
      const { hasAsked, total, builder } = await edit(path, before, after);
      expect([hasAsked, total.type, builder.project.hasChanged()]).to.eql([false, 'number', false]);
    });
  }

  it('asks again when code changes after a comment has', async () => {
    const { root, builder } = await edit('src/a.ts', 'One.', 'Other.');
    write(root, { 'src/a.ts': files['src/a.ts'].replace('= count', '= [count]') });
    await builder.build();
    expect(symbolsOf(root).total.type).to.equal('number[]');
  });

  it('asks again when a type in a JSDoc tag changes', async () => {
    expect((await edit('src/b.js', 'number', 'string')).total.type).to.equal('string');
  });

  it('asks again when a comment no longer hides a gap', async () => {
    expect((await edit('src/a.ts', '@hidden', 'Shown.')).late.type).to.equal('boolean');
  });

  for (const name of ['width', 'depth']) {
    it(`asks again when the comment of "${name}" changes, which a computed member has copied`, async () => {
      const { Copy } = await edit('src/a.ts', `The ${name}.`, 'New.');
      expect(Copy.members.find((member) => member.name === name).doc.description).to.equal('New.');
    });
  }
});

describe("the compiler's answers", () => {
  const files = {
    'src/a.ts': `import { own } from '../lib/own'; import { installed } from 'dep';
      export const a = own(), b = installed, c = [1][0];`,
    'lib/own.ts': 'export const own = () => 1;',
    'base.json': tsconfig(),
    'tsconfig.json': '{ "extends": "./base" }',
  };

  for (const typescript of ['typescript', 'typescript-7']) {
    it(`follow other files, installed types and configs, with the package "${typescript}"`, async () => {
      const root = projectWith(typescript, files);
      const builder = builderIn(root, { typescript }, { keepsLastGood: true });
      const typesAfter = async (edits) => {
        write(root, edits);
        await builder.build();
        return Object.values(symbolsOf(root)).map(({ type }) => type);
      };
      expect(await typesAfter({})).to.eql(['number', undefined, 'number']);
      expect((await typesAfter({ 'lib/own.ts': 'export const own = () => "";' }))[0]).to.equal('string');
      const install = (type) => ({ 'node_modules/dep/index.d.ts': `export const installed: ${type};` });
      expect((await typesAfter(install('Date')))[1]).to.equal('Date');
      expect((await typesAfter(install('Math')))[1]).to.equal('Math');
      const stricter = { 'base.json': tsconfig({ noUncheckedIndexedAccess: true }) };
      expect((await typesAfter(stricter))[2]).to.equal('number | undefined');
    });
  }

  it('are kept for the next process, which does not start the compiler', async () => {
    const root = folder({ ...size, 'tsconfig.json': tsconfig(), ...countingTypeScript });
    await docspout(root, '--types', 'inferred', '-f', 'md');
    await docspout(root, '--types', 'inferred', '-f', 'json', '-o', 'out');
    expect([read(root, 'starts.txt'), symbolsOf(root).size.type]).to.eql(['.', 'number']);
  });

  it('are not needed for a project without gaps', async () => {
    const root = folder({ 'src/a.ts': 'export function f(a: string): void {}', ...countingTypeScript });
    await builderIn(root).build();
    expect(existsSync(join(root, 'starts.txt'))).to.equal(false);
  });

  it('come from one compiler in watch mode, which hears of a file that is no source', async () => {
    const root = folder({ ...files, ...countingTypeScript });
    const watcher = start(root, [bin, '--watch', '--types', 'inferred', '-f', 'json', '-o', 'out']);
    try {
      await eventually(() => expect(watcher.stdout).to.include('Watching'));
      write(root, { 'lib/own.ts': 'export const own = () => "";' });
      await eventually(() => expect(symbolsOf(root).a.type).to.equal('string'));
      expect(read(root, 'starts.txt')).to.equal('.');
    } finally {
      await watcher.stop();
    }
  });
});
