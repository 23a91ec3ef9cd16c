import { expect } from 'chai';
import { checkComments } from '../../src/checks/comments.ts';
import { resolveSettings } from '../../src/engine/index.ts';
import { extractFile } from '../../src/extract/file.ts';

function problems(text, path = 'a.ts', options = {}) {
  const settings = resolveSettings(options);
  const docs = extractFile(text, path, settings);
  expect(docs.diagnostics).to.eql([]);
  return checkComments(docs, settings, () => text.split('\n')).map(
    ({ line, message }) => `${line} ${message}`,
  );
}

/** A comment with a `@param` for each name, the first on line 2. */
const params = (names) => `/**\n${names.replace(/\S+ ?/g, ' * @param $& Text.\n')} */\n`;

describe('the check of @param tags', () => {
  const faults = {
    'a parameter that is gone': [`${params('a b')}function f(a) {}`, '3 f has no parameter "b".'],
    'the last parameter, gone': [`${params('a')}function f() { /* a */ }`, '2 f has no parameter "a".'],
    'a parameter that is new': [
      `${params('a')}function f(a, b) {}`,
      '1 The parameter "b" of f has no @param.',
    ],
    'a rest parameter': [`${params('a')}function f(a, ...b) {}`, '1 The parameter "b" of f has no @param.'],
    'a tag beside a documented rest': [`${params('a b')}function f(...a) {}`, '3 f has no parameter "b".'],
    'a tag written twice': [
      `${params('a a')}function f(a) {}`,
      '3 The parameter "a" of f has more than one @param.',
    ],
    'a renamed parameter': [
      `class A {\n${params('size')}m(length) {} }`,
      '3 m has no parameter "size". Did you mean "length"?',
      '2 The parameter "length" of m has no @param.',
    ],
    'a like name, but no unlike one, as what was meant': [
      `${params('widht x')}function f(width) {}`,
      '2 f has no parameter "widht". Did you mean "width"?',
      '3 f has no parameter "x".',
      '1 The parameter "width" of f has no @param.',
    ],
    'a tag, though a comment, a string and a key say arguments': [
      `${params('a')}function f() { /* arguments */ g('arguments', { arguments: h.arguments }); }`,
      '2 f has no parameter "a".',
    ],
    'a tag, though the next function reads arguments': [
      `${params('a')}function f() {} function h() { arguments[0]; }`,
      '2 f has no parameter "a".',
    ],
  };

  it('takes `arguments` for an ordinary name outside JavaScript', () => {
    const java = `class A {\n${params('a')}void f() { g(arguments); } }`;
    expect(problems(java, 'A.java')).to.eql(['3 f has no parameter "a".']);
  });

  for (const [name, [text, ...expected]] of Object.entries(faults))
    it(`reports ${name}`, () => expect(problems(text)).to.eql(expected));

  const sound = {
    'prose alone': ['/** Adds `a`. */ function f(a) {}'],
    'properties of a parameter': [`${params('cfg.port rows[].id')}function f(cfg, rows) {}`],
    'a pattern, named or not': [`${params('options')}function f({ a }, [b]) {}`],
    'a comment on the parameter itself': [`${params('a')}function f(a, /** B. */ b) {}`],
    'inherited docs': ['/**\n * @inheritDoc\n * @param a A.\n */ function f(a, b) {}'],
    'parameters that are commented out': [`${params('a b c')}function f( a /*, b, c = 1 */ ) {}`],
    'a function that reads arguments': [`${params('a')}function f() { g.apply(this, arguments); }`],
    'a function that spreads arguments': [`${params('a')}function f() { return [...arguments]; }`],
    'a function that keeps arguments': [`${params('a')}function f() { const all = arguments; }`],
    'a curried function': [`${params('a b')}const f = (a) => (b) => a + b;`],
    'a destructured rest parameter': [`${params('a b')}function f(...[a, b]) {}`],
    'a parameter that is marked as unused': [`${params('options')}function f(_options) {}`],
    "LDoc's shorthands": [
      '--- F.\n-- @thread a a thread\n-- @param[type=int,opt] b a count\n-- @param c,d the ends\n-- @param self the object\nfunction M:f(a, b, c, d) end',
      'a.lua',
    ],
    "Scala's further lists": [
      `${params('a b c')}def f(a: A)(b: A => B)\n  (using c: C): B = b(a)`,
      'a.scala',
    ],
    "Scala's implicit parameters": [
      `${params('a')}def f(a: A)(implicit order: Ordering[A]): A = a`,
      'a.scala',
    ],
    "PHP's func_get_args": [`<?php\n${params('$a')}function f() { return func_get_args(); }`, 'a.php'],
    "a shell function's arguments": ['## F.\n## @param $1 A.\nf() { echo; }', 'a.sh'],
    'tags that spell out a rest parameter': [`${params('x y')}const f = (...args) => g(...args);`],
    'a getter of a function': [`class A {\n${params('a')}get f() {} }`],
    'an unused parameter without a name': [`${params('a')}function f(a, _) {}`],
    'overloads that borrow a comment': [
      `${params('a')}function f(a: 1): void;\nfunction f(b: 2, c: 3): void;\nfunction f() {}`,
    ],
    "Python's keyword arguments": [
      'def f(**kw):\n  """F.\n\n  :param kw: All.\n  :param a: One.\n  """',
      'a.py',
    ],
    "Swift's argument labels": ['/// - Parameter to: Where.\nfunc move(to place: Int) {}', 'a.swift'],
    'a prototype without names': [`${params('count')}void f(int);`, 'a.h'],
    "Java's type parameters": [`class A {\n${params('<T> a')}<T> void f(T a) {} }`, 'A.java'],
    "Lua's self": ['--- F.\n-- @param a A.\nfunction f(self, a) end', 'a.lua'],
    "the shared tags of R's topics": [
      "#' F.\n#' @inheritParams g\n#' @param a A.\nf <- function(a, b) 1",
      'a.R',
    ],
  };
  for (const [name, [text, path]] of Object.entries(sound))
    it(`accepts ${name}`, () => expect(problems(text, path)).to.eql([]));
});

describe('the check of spelling', () => {
  const advice = (tags, options) =>
    problems(`/**\n${tags.replace(/\S+ ?/g, ' * @$&\n')} */`, 'a.ts', options).map((text) =>
      /@(\w+)\?$/.exec(text).at(1),
    );

  it('names the nearest known tag', () => {
    expect(problems('/**\n * @retruns It.\n */')).to.eql([
      '2 @retruns is not a known tag. Did you mean @returns?',
    ]);
    expect(advice('parm tpye depricatd Since Titel')).to.eql([
      'param',
      'type',
      'deprecated',
      'since',
      'Title',
    ]);
  });

  it('lets other words be', () =>
    expect(advice('meta node jsx flow api slot route tsl resolves')).to.eql([]));

  it('takes a lower-case word for a layout tag only in a file that has some', () => {
    expect(advice('date title')).to.eql([]);
    expect(advice('Table row')).to.eql(['Row']);
  });

  it('knows the tags of the options and of the tag rules', () => {
    const options = { tags: [{ tag: 'endpoint' }], tagRules: { allowed: ['params'] } };
    expect(advice('params endpiont', options)).to.eql(['endpoint']);
  });
});
