import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import fc from 'fast-check';
import { changesBetween } from '../diff/support.js';
import { apiPages } from '../support/api-pages.js';
import { check } from '../support/property.js';

const moduleCount = 4;
const moduleNumber = fc.nat(moduleCount - 1);

/** The id that a declaration's comment has, or the module itself, for an export in `api.json`. */
function targetOf(api, exported) {
  if (exported.module) return api.modules.find(({ id }) => id === exported.module);
  return api.symbols.find(({ id }) => id === exported.symbol)?.declarations[0].doc?.description;
}

describe('the public names of any graph of ES modules', () => {
  const statement = fc.record({
    form: fc.constantFrom('declare', 'local', 'star', 'star', 'from', 'import', 'namespace', 'importAll'),
    at: moduleNumber,
    from: moduleNumber,
    name: fc.constantFrom('a', 'b', 'c', 'constructor', 'default'),
    pick: fc.nat(9),
  });
  const graph = fc.array(statement, { minLength: 3, maxLength: 16, size: 'max' });

  /** Writes the modules. It leaves out a statement that exports a name twice, or has no name to import. */
  function print(statements) {
    const modules = Array.from({ length: moduleCount }, () => ({ lines: [], own: [], known: [] }));
    for (const [id, { form, at, from, name, pick }] of statements.entries()) {
      const { lines, own, known } = modules[at];
      const offered = modules[from].known;
      const source = `'./m${from}.mjs'`;
      if (form === 'star') {
        lines.push(`export * from ${source};`);
        known.push(...offered.filter((each) => each !== 'default'));
        continue;
      }
      const original = offered[pick % offered.length];
      if (own.includes(name) || (original === undefined && ['from', 'import'].includes(form))) continue;
      const head = name === 'default' ? `default function d${id}` : `function ${name}`;
      const forms = {
        declare: `/** id${id} */ export ${head}() { return 'id${id}'; }`,
        local: `/** id${id} */ function d${id}() { return 'id${id}'; }\nexport { d${id} as ${name} };`,
        from: `export { ${original} as ${name} } from ${source};`,
        import: `import { ${original} as i${id} } from ${source};\nexport { i${id} as ${name} };`,
        namespace: `export * as ${name} from ${source};`,
        importAll: `import * as i${id} from ${source};\nexport { i${id} as ${name} };`,
      };
      lines.push(forms[form]);
      own.push(name);
      known.push(name);
    }
    return Object.fromEntries(
      modules.map(({ lines }, at) => [`m${at}.mjs`, [...lines, 'export {};'].join('\n')]),
    );
  }

  it('are those that Node gives, and stand for the same functions', () =>
    check(
      fc.asyncProperty(graph, async (statements) => {
        const { root, pages, result } = await apiPages(print(statements), {
          entry: 'src/m0.mjs',
          format: 'json',
        });
        const loaded = await import(pathToFileURL(join(root, 'src/m0.mjs'))).catch((error) => {
          // Node refuses to import a name that is ambiguous, or that only leads back to itself.
          fc.pre(!/conflicting star exports|Detected cycle|does not provide/.test(error.message));
          throw error;
        });
        const api = JSON.parse(pages['api.json']);
        const ambiguous = result.diagnostics
          .filter(({ code }) => code === 'ambiguous-export')
          .map(({ message }) => message);
        // The loop also visits the namespaces that it adds.
        const pairs = new Map([[loaded, api.modules.find(({ name }) => !name.includes('.'))]]);
        for (const [namespace, module] of pairs) {
          const exports = new Map(
            module?.exports.map((each) => [each.isDefault ? 'default' : each.name, each]),
          );
          for (const [name, value] of Object.entries(namespace)) {
            if (name === 'default' && value === namespace) continue;
            expect([...exports.keys()]).to.include(name);
            // Node overlooks a conflict that lies behind a further `export *`, and may then take another of the sources.
            if (ambiguous.some((message) => message.includes(`"${name}"`))) continue;
            const target = targetOf(api, exports.get(name));
            if (typeof value === 'function') expect(target, name).to.equal(value());
            else if (!pairs.has(value)) pairs.set(value, target);
            else expect(target, name).to.equal(pairs.get(value));
          }
          // To Node, even two names for one namespace are different things.
          const extra = [...exports.keys()].filter(
            (name) => !(name in namespace) && !exports.get(name).module,
          );
          // Node leaves out a name under which two `export *` give different things.
          for (const name of extra) expect(ambiguous.join(), name).to.include(`"${name}"`);
        }
      }),
      30,
    ));
});

describe('the public names of any Python package', () => {
  const name = fc.constantFrom('a', 'b', 'c', '_d');
  const statement = fc.record({
    form: fc.constantFrom('def', 'def', 'star', 'from'),
    from: fc.nat(9),
    isRelative: fc.boolean(),
    pick: fc.nat(9),
    name,
  });
  const module = fc.record({
    statements: fc.array(statement, { minLength: 1, maxLength: 4 }),
    listed: fc.oneof(fc.constant([]), fc.subarray(['a', 'b', 'c'])),
  });

  /** Writes a module, and runs it as Python would. It can import those in `earlier`. */
  function run({ statements, listed }, earlier, isPackage) {
    const lines = [];
    const bound = new Map();
    // A definition above a wildcard is a fallback, whose docs are shown although Python replaces it.
    const wildcardsFirst = statements.toSorted((a, b) => (b.form === 'star') - (a.form === 'star'));
    const own = new Set();
    // By the convention of type checkers, only a package passes on what it imports under another name.
    const kept = new Set();
    for (const [at, { form, from, isRelative, pick, name }] of wildcardsFirst.entries()) {
      if (form !== 'star' && own.has(name)) continue;
      const number = from % earlier.length;
      const source = earlier[number];
      const head = `from ${isRelative ? '' : 'shop'}._m${number} import`;
      if (form !== 'def' && !source?.bound.size) continue;
      if (form !== 'star') own.add(name);
      if (form === 'def') {
        const id = `id${earlier.length}x${at}`;
        lines.push(`def ${name}():\n    """${id}"""`);
        bound.set(name, id);
      } else if (form === 'star') {
        lines.push(`${head} *`);
        for (const each of source.starred) bound.set(each, source.bound.get(each));
      } else {
        const original = [...source.bound.keys()][pick % source.bound.size];
        lines.push(`${head} ${original} as ${name}`);
        bound.set(name, source.bound.get(original));
        if (original !== name && !isPackage) kept.add(name);
      }
    }
    const all = listed.filter((each) => bound.has(each));
    if (all.length > 0) lines.push(`__all__ = ${JSON.stringify(all)}`);
    const starred =
      all.length > 0 ? all : [...bound.keys()].filter((each) => !each.startsWith('_') && !kept.has(each));
    return { text: `${lines.join('\n')}\n`, bound, starred };
  }

  it('are those that `__all__` and the imports give, and stand for the same functions', () =>
    check(
      fc.asyncProperty(fc.array(module, { minLength: 2, maxLength: 4 }), async (modules) => {
        const ran = [];
        for (const each of modules) ran.push(run(each, ran, ran.length === modules.length - 1));
        const main = ran.pop();
        const files = Object.fromEntries(ran.map(({ text }, at) => [`shop/_m${at}.py`, text]));
        files['shop/__init__.py'] = `"""Shop."""\n${main.text}`;
        const { pages } = await apiPages(files, { format: 'json' });
        const api = JSON.parse(pages['api.json']);
        const exports = api.modules.find(({ name }) => name === 'shop')?.exports ?? [];
        expect(exports.map((each) => `${each.name} ${targetOf(api, each)}`)).to.have.members(
          main.starred.map((each) => `${each} ${main.bound.get(each)}`),
        );
      }),
      30,
    ));
});

describe('the difference between two versions of any API', () => {
  const typeNumber = fc.nat(5);
  const declaration = fc.record({
    form: fc.constantFrom('class', 'interface', 'function', 'type'),
    uses: typeNumber,
    isPublic: fc.boolean(),
    files: fc.tuple(moduleNumber, moduleNumber),
  });

  /** Writes the declarations into their first files or into their second. */
  function print(declarations, side) {
    const files = {
      'package.json': '{ "name": "shop", "main": "src/index.ts" }',
      'src/index.ts': 'export {};\n',
    };
    const imported = new Set();
    for (const [at, { form, uses, isPublic, files: places }] of declarations.entries()) {
      const used = uses % declarations.length;
      const other = declarations[used];
      const type = other.form === 'function' ? `typeof D${used}` : `D${used}`;
      const parent = used < at && other.form === form ? `extends D${used}` : '';
      const forms = {
        class: `class D${at} ${parent} { m${at}(x: ${type}): void {} }`,
        interface: `interface D${at} ${parent} { p${at}?: ${type} }`,
        function: `function D${at}(x: ${type}): void {}`,
        type: `type D${at} = { next: ${type} } | string;`,
      };
      const path = `src/m${places[side]}.ts`;
      files[path] ??= '';
      if (other.files[side] !== places[side] && !imported.has(path + used))
        files[path] += `import { D${used} } from './m${other.files[side]}';\n`;
      imported.add(path + used);
      files[path] += `/** Docs. */\nexport ${forms[form]}\n`;
      if (isPublic || at === 0) files['src/index.ts'] += `export { D${at} } from './m${places[side]}';\n`;
    }
    return files;
  }

  it('is empty if its code has only moved between files', () =>
    check(
      fc.asyncProperty(fc.array(declaration, { minLength: 1, maxLength: 6 }), async (declarations) => {
        expect(await changesBetween(print(declarations, 0), print(declarations, 1))).to.eql([]);
      }),
      15,
    ));
});
