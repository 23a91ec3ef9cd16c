import { readFileSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect } from 'chai';
import { ModelCompleter, resolveSettings } from '../../src/engine/index.ts';
import { write } from '../support/files.js';
import { project } from '../support/hosts.js';

/** Gives a function that completes a file of a new project. Its dependencies are sorted into `read` and `missing`. */
function open(files, options, packages = []) {
  const settings = resolveSettings(options, project(files, packages));
  const { root } = settings;
  const completer = new ModelCompleter(settings);
  async function complete(path = 'a.ts', build = {}) {
    const { docs, diagnostics, dependencies, isLasting } = await completer.complete(
      path,
      readFileSync(join(root, path)),
      build,
    );
    const paths = (wanted) =>
      [...dependencies]
        .flatMap(([file, exists]) => (exists === wanted ? relative(root, file).replaceAll('\\', '/') : []))
        .sort();
    const problems = diagnostics.map(({ path, code, message }) => `${path} ${code}: ${message}`);
    return { symbols: docs.symbols, isLasting, problems, read: paths(true), missing: paths(false) };
  }
  return Object.assign(complete, { root });
}

const membersOf = ({ members = [] }) =>
  members.map(({ name, modifiers = [], inheritedFrom }) =>
    [...modifiers, inheritedFrom && `${inheritedFrom.path}#${inheritedFrom.name}`, name]
      .filter(Boolean)
      .join(' '),
  );
const base = 'export interface Base {\n  /** Its id. */\n  id: string;\n  tone?: string;\n}';
const heirOf = (from) =>
  `import type { Base } from '${from}';\nexport interface Seat extends Base { legs: number }`;

describe('a completed model', () => {
  it('has the members that a type inherits, through operators and any number of files', async () => {
    const { symbols, problems } = await open({
      'a.ts':
        "import type { Seat } from './seat.js';\nexport type Stool = Partial<Omit<Seat, 'tone'>> & { high: true };",
      'seat.ts': heirOf('./base'),
      'base/index.ts': base,
    })();
    expect(membersOf(symbols[0])).to.eql([
      'high',
      'optional seat.ts#Seat legs',
      'optional base/index.ts#Base id',
    ]);
    expect(problems).to.eql([]);
  });

  it('has the props that a component takes from another file', async () => {
    const { symbols } = await open({
      'a.tsx': "import type { Base } from './b';\nexport const Chip = ({ tone = 'calm' }: Base) => <i />;",
      'b.ts': base,
    })('a.tsx');
    expect(JSON.parse(JSON.stringify(symbols[0].component.props))).to.eql([
      { name: 'id', type: 'string', description: 'Its id.' },
      { name: 'tone', type: 'string', optional: true, default: "'calm'" },
    ]);
  });

  it('lists inherited members once for a type that is declared twice', async () => {
    const { symbols } = await open({
      'a.ts': `${heirOf('./b')}\nexport interface Seat { arms: 2 }`,
      'b.ts': base,
    })();
    expect(symbols.flatMap(membersOf).filter((member) => member.endsWith(' id'))).to.have.length(1);
  });

  it('has inherited comments, with their links as written', async () => {
    const { symbols } = await open({
      'a.ts': `import { Seat, fold } from './b';
        export class Stool extends Seat { sit(who: string) {} }
        /** {@inheritDoc fold} */
        export function stow() {}`,
      'b.ts': `export class Seat {
          /** Sits on a {@link Seat}.
           * @param who The guest. */
          sit(who: string) {}
        }
        /** Folds it. */
        export function fold() {}`,
    })();
    const [sit] = symbols[0].members;
    expect([sit.doc.description, sit.params[0].description]).to.eql([
      'Sits on a {@link Seat}.',
      'The guest.',
    ]);
    expect(symbols[1].doc.description).to.equal('Folds it.');
  });

  it('reads only the files that the docs need, and names those that it looked for', async () => {
    const { read, missing } = await open({
      'a.ts': `import { run } from './code';\n${heirOf('@/all')}\nrun();`,
      'code.ts': 'export function run() {}',
      'lib/all.ts': "export type { Base } from './base';\nexport { other } from './other';",
      'lib/base.tsx': base,
      'lib/other.ts': 'export const other = 1;',
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
    })();
    expect(read).to.eql(['lib/all.ts', 'lib/base.tsx', 'tsconfig.json']);
    expect(missing).to.include('lib/base.ts');
  });

  it('follows a link to a package of the workspace back to its source, and reads no installed package', async () => {
    const manifest = (name) => JSON.stringify({ name, types: 'dist/index.d.ts' });
    const complete = open(
      {
        'app/a.ts': heirOf('core'),
        'app/b.ts': heirOf('installed'),
        'core/package.json': manifest('core'),
        'core/src/index.ts': base,
        'node_modules/installed/package.json': manifest('installed'),
        'node_modules/installed/dist/index.d.ts': base,
      },
      { root: 'app' },
    );
    symlinkSync(join(complete.root, '../core'), join(complete.root, '../node_modules/core'), 'junction');
    expect(membersOf((await complete('a.ts')).symbols[0])).to.include('../core/src/index.ts#Base id');
    expect(membersOf((await complete('b.ts')).symbols[0])).to.eql(['legs']);
  });

  it('ends on files that import each other', async () => {
    const { symbols } = await open({
      'a.ts': `${heirOf('./b')}\nexport * from './b';`,
      'b.ts':
        "import type { Seat } from './a';\nexport * from './a';\nexport interface Base extends Seat { id: 1 }",
    })();
    expect(membersOf(symbols[0])).to.eql(['legs', 'b.ts#Base id']);
  });

  it('parses a file once for all imports and builds, until it changes', async () => {
    const complete = open({ 'a.ts': heirOf('./b'), 'c.ts': heirOf('./b'), 'b.ts': base });
    const commentIn = async (path) => (await complete(path)).symbols[0].members[1].doc;
    expect(await commentIn('a.ts')).to.equal(await commentIn('c.ts'));
    write(complete.root, { 'b.ts': base.replace('Its id', 'Its key') });
    expect((await commentIn('a.ts')).description).to.equal('Its key.');
  });

  it('warns of a needed import that leads nowhere, and not of a package', async () => {
    const complete = open({ 'a.ts': heirOf('~/base'), 'b.ts': heirOf('./gone'), 'c.ts': heirOf('seats') });
    expect((await complete('a.ts')).problems.join()).to.contain('Declare it in "paths"');
    expect((await complete('b.ts')).problems).to.eql([
      'b.ts unresolved-import: Cannot follow "./gone", so the docs lack what "Base" adds. There is no such source.',
    ]);
    expect((await complete('c.ts')).problems).to.eql([]);
  });

  it('reports an error in a file that it needs', async () => {
    const { problems } = await open({ 'a.ts': heirOf('./b'), 'b.ts': 'export interface Base { id: }' })();
    expect(problems.join()).to.match(/^b\.ts syntax-error/);
  });

  it('has what its own file gives in a language whose imports name no files', async () => {
    const { symbols, problems } = await open({
      'a.py': 'from .b import Far\nclass Seat:\n    def sit(self): ...\nclass Stool(Seat, Far): ...\n',
    })('a.py');
    expect([membersOf(symbols[1]), problems]).to.eql([['a.py#Seat sit'], []]);
  });
});

describe('a completed model, in a project with TypeScript', () => {
  const files = {
    'tsconfig.json': '{ "compilerOptions": { "lib": ["es5"], "types": [] } }',
    'a.ts':
      "import { Seat } from './seat';\nimport { later } from './later';\nexport class Stool extends Seat {}",
    'b.ts': "import { count } from './count';\nexport const legs = count();",
    'seat.ts': "import { count } from './count';\nexport class Seat { legs = count() }",
    'count.ts': 'export const count = () => 4;',
    'written.ts': 'export function sit(): void {}',
  };

  it('has inferred types, also in what it inherits, and depends on what the compiler read', async () => {
    const complete = open(files, {}, ['typescript']);
    const [a, b, written] = await Promise.all(['a.ts', 'b.ts', 'written.ts'].map((path) => complete(path)));
    expect([a.symbols[0].members[0].type, b.symbols[0].type]).to.eql(['number', 'number']);
    expect(b.read).to.include.members(['count.ts', 'tsconfig.json']);
    expect(a.missing).to.include('later.ts');
    expect(written.read).to.eql([]);
  });

  it('has only written types on request, and without a config, for which it then waits', async () => {
    const { 'tsconfig.json': config, ...sources } = files;
    const onRequest = await open(files, { types: 'written' }, ['typescript'])('b.ts');
    const withoutConfig = await open(sources, {}, ['typescript'])('b.ts');
    expect([onRequest.symbols[0].type, withoutConfig.symbols[0].type]).to.eql([undefined, undefined]);
    expect(withoutConfig.missing).to.include('tsconfig.json');
  });

  it('reports a compiler that fails once for a build, and lasts for no import', async () => {
    const complete = open({
      ...files,
      'node_modules/typescript/package.json': '{ "name": "typescript", "version": "5.0.0" }',
      'node_modules/typescript/index.js': 'throw new Error("Broken");',
    });
    const build = {};
    const models = await Promise.all([complete('a.ts', build), complete('b.ts', build)]);
    expect(models.flatMap(({ problems }) => problems)).to.have.length(1);
    expect(models.map(({ isLasting }) => isLasting)).to.eql([false, false]);
  });
});
