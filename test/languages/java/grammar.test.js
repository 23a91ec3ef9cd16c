import { expect } from 'chai';
import { exportsOf, kindsOf, read, signaturesOf, symbolsOf } from '../../extract/grammars/reading.js';

describe('Java', () => {
  it('counts the brackets after a name as part of its type', () => {
    const { 'A.rows': rows, 'A.read': method } = symbolsOf(
      'A.java',
      'class A { int[] rows[]; void read(byte b[]) {} }',
    );
    expect([rows.type, method.params[0].type]).to.eql(['int[][]', 'byte[]']);
  });

  it('nests members and names their kinds', () => {
    const text = `class A { static final int N = 1; int x, y; A() {} void f() { class Local {} }
      enum E { ONE(1) { void g() {} }, TWO; E() {} } @interface T { int v() default 1; } record R(int a) { R {} } }`;
    expect(kindsOf('A.java', text)).to.eql({
      A: 'class',
      'A.N': 'constant',
      'A.x': 'property',
      'A.y': 'property',
      'A.A': 'constructor',
      'A.f': 'method',
      'A.E': 'enum',
      'A.E.ONE': 'enum-member',
      'A.E.TWO': 'enum-member',
      'A.E.E': 'constructor',
      'A.T': 'annotation',
      'A.T.v': 'property',
      'A.R': 'class',
      'A.R.a': 'property',
      'A.R.R': 'constructor',
    });
  });

  it('reads a method without its annotations and body', () => {
    const text = `class A {
      /** Joins.
       * @param parts Pieces. */
      @Deprecated @SuppressWarnings({"a", "b"}) // why
      protected static <T> List<T> join(final int n, String... parts) throws Oops { return null; } }`;
    expect(symbolsOf('A.java', text)['A.join']).to.deep.include({
      signature: 'protected static <T> List<T> join(final int n, String... parts) throws Oops',
      modifiers: ['protected', 'static', 'deprecated'],
      params: [
        { name: 'n', type: 'int' },
        { name: 'parts', type: 'String', rest: true, description: 'Pieces.' },
      ],
      returns: { type: 'List<T>' },
    });
  });

  it('lists parents', () => {
    const { A, I } = symbolsOf(
      'A.java',
      'class A extends B<C> implements D, E {} interface I extends J, K {}',
    );
    expect([A.extends, A.implements, I.extends]).to.eql([['B<C>'], ['D', 'E'], ['J', 'K']]);
  });

  it('exports what is public or protected, with the members of interfaces and enums', () => {
    const text = `public class A { protected int a; int b; private int c; public interface I { void f(); private void g() {} }
      public enum E { X; void h() {} } } class B { public int d; }`;
    expect(exportsOf('A.java', text)).to.eql(['A', 'A.a', 'A.I', 'A.I.f', 'A.E', 'A.E.X']);
  });

  it('shows a value only when it is short', () => {
    const text = `class A { int[] a = {1, 2}; Runnable r = () -> {\n run();\n }; String s = "${'x'.repeat(90)}"; }`;
    expect(signaturesOf('A.java', text)).to.eql(['class A', 'int[] a = {1, 2}', 'Runnable r', 'String s']);
  });

  it('takes the comment on a package for the file, but not a licence', () => {
    expect(read('package-info.java', '/** Carts. */\n@Safe\npackage shop;').module.description).to.equal(
      'Carts.',
    );
    expect(read('A.java', '/** Copyright 2020 Acme */\npackage shop;')).not.to.have.property('module');
  });
});
