import { createRequire } from 'node:module';
import Ajv from 'ajv/dist/2020.js';
import { expect } from 'chai';
import { parse } from '../../src/index.ts';
import { read, tree } from '../support/files.js';
import { checkout } from '../support/hosts.js';

const schema = createRequire(import.meta.url)('docspout/schema/file-docs.schema.json');

/** The shipped schema leaves room for later fields. This one does not, so it notices a field that it lacks. */
const closed = JSON.parse(JSON.stringify(schema), (key, value) =>
  value?.type === 'object' ? { ...value, additionalProperties: false } : value,
);
const validate = new Ajv({ strict: true }).compile(closed);
const faultsOf = (model) => (validate(JSON.parse(JSON.stringify(model))) ? [] : validate.errors);

const samples = {
  'a.js': `/** @module a */\nimport b from 'b';\nexport * from 'c';
    /**\n * See {@link b}.\n * @param {object} [o={}]\n * @param {number} o.n\n * @param gone\n * @os ios, mac\n */
    function f(o, ...more) {}\nexport { f as g };
    /**\n * @Table:t [A]\n * @Row:t {string!} [1]\n * more\n */\n/** half`,
  'A.java': '/** A. */\npublic class A extends B implements C {\n  /** @return one */\n  int f(int x) {}\n}',
  'a.py': '"""A."""\ndef f(x: int = 1) -> int:\n    """F.\n\n    Args:\n        x: X.\n    """\n',
  'a.rs': '//! A.\n/// E.\npub enum E {\n    /// One.\n    One,\n}',
  'a.go': '// Package a is a.\npackage a\n\n// F is f.\nfunc F(x int) error {}',
  'a.swift': '/// Pours.\n/// - Parameter ml: Amount.\npublic func pour(_ ml: Int) {}',
  'a.c': 'enum gear {\n  LOW, ///< Hills.\n};',
  'a.css': '/** A button. */\n.button { color: red }',
  'a.sql': '/** Users. */\nCREATE TABLE users (id int);',
};

/** A part of the schema, as TypeScript would write it. */
function typeOf({ $ref, type, items, properties, required = [], ...rest }) {
  if ($ref) return $ref.split('/').at(-1);
  if (rest.enum) return rest.enum.map((word) => `'${word}'`).join(' | ');
  if (type === 'array') return `${typeOf(items)}[]`;
  if (type !== 'object') return type === 'integer' ? 'number' : (type ?? String(rest.const));
  const fields = Object.entries(properties).map(
    ([name, field]) => `${name}${required.includes(name) ? '' : '?'}: ${typeOf(field)}`,
  );
  return `{ ${fields.join('; ')} }`;
}

describe('the JSON Schema', () => {
  it('fits the models of many languages, and of docspout itself', () => {
    for (const [path, text] of Object.entries({ ...samples, ...tree(`${checkout}/src/engine`) })) {
      const model = parse(text, { path });
      expect(faultsOf(model), path).to.eql([]);
      if (path in samples) expect(model.symbols, path).not.to.eql([]);
    }
  });

  it('refuses a model that is wrong deep inside', () => {
    const model = parse(samples['A.java'], { path: 'A.java' });
    model.symbols[0].members[0].kind = 'gadget';
    expect(faultsOf(model)[0].instancePath).to.equal('/symbols/0/members/0/kind');
  });

  it('has every field of the TypeScript model, with its type', () => {
    const declared = ['docs', 'diagnostic', 'location'].flatMap(
      (name) => parse(read(checkout, `src/model/${name}.ts`), { path: 'model.ts' }).symbols,
    );
    for (const [name, definition] of Object.entries({ FileDocs: schema, ...schema.$defs })) {
      const { kind, members, signature } = declared.find((symbol) => symbol.name === name);
      const written =
        kind === 'interface'
          ? `{ ${members.map((member) => member.signature).join('; ')} }`
          : signature.match(/'[^']+'/g).join(' | ');
      expect(typeOf(definition), name).to.equal(written);
    }
  });
});
