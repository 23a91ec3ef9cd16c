import { expect } from 'chai';
import { codesOf, docsOf, exportsOf, kindsOf, read, symbolsOf } from '../../extract/grammars/reading.js';

describe('C', () => {
  it('finds a name behind a calling convention, or inside a macro', () => {
    const text = `typedef int LIB_CALLBACK(each)(int n); typedef Uint32 (LIBCALL *tick)(Uint32 interval);
      typedef BOOL (WINAPI probe)(int n); int LIB_NAME(open)(int flags);
      struct io { int LIB_CALLBACK(read)(int n); long (LIBCALL *size)(void); };`;
    const found = Object.entries(symbolsOf('a.h', text)).map(([name, { kind, type, params }]) =>
      [kind, name, type ?? params?.[0].name].join(' '),
    );
    expect(found).to.eql([
      'type each n',
      'type tick interval',
      'type probe n',
      'function open flags',
      'struct io ',
      'property io.read int (*)(int n)',
      'property io.size long (*)(void)',
    ]);
  });

  it('tells functions, pointers to them, types and macros apart', () => {
    const text = `int *f(void); int (*hook)(int); typedef void (*cb)(int n); typedef struct { int x : 3; union { int y; }; } point, *ref;
      struct fwd; const int k = 1; enum { LOW };\n/** Most. */\n#define MAX(a, b) \\\n  ((a) > (b))\n#define QUIET 1\n`;
    expect(kindsOf('a.c', text)).to.eql({
      f: 'function',
      hook: 'variable',
      cb: 'type',
      point: 'struct',
      'point.x': 'property',
      'point.y': 'property',
      ref: 'type',
      k: 'constant',
      LOW: 'enum-member',
      MAX: 'macro',
    });
  });

  it('puts the parts of a type around a name together', () => {
    expect(
      symbolsOf('a.h', 'const char *f(const char *new, int (*cb)(int), int a[2], ...);').f,
    ).to.deep.include({
      params: [
        { name: 'new', type: 'const char *' },
        { name: 'cb', type: 'int (*)(int)' },
        { name: 'a', type: 'int [2]' },
        { name: '...', rest: true },
      ],
      returns: { type: 'const char *' },
    });
  });

  it('gives a trailing comment to the member before it', () => {
    expect(docsOf('a.c', 'enum gear {\n  LOW,  ///< Hills.\n  HIGH  /**< Roads. */\n};')).to.eql({
      'gear.LOW': 'Hills.',
      'gear.HIGH': 'Roads.',
    });
    expect(
      symbolsOf('a.c', 'void f(int a, ///< One.\n int b /**< Two. */);').f.params.map((it) => it.description),
    ).to.eql(['One.', 'Two.']);
  });

  it('never shifts a trailing comment that lacks its arrow', () => {
    const text = 'enum gear {\n  LOW,  /// Hills.\n  HIGH\n};';
    expect(docsOf('a.c', text)).to.eql({});
    expect(codesOf('a.c', text)).to.eql(['2 stray-comment']);
  });

  for (const [declaration, returns] of [
    ['API int f(int a);', 'int'],
    ['LIB_EXTERN(item *) f(int a);', 'item *'],
    ['extern LIB_DECLSPEC Item * LIBCALL f(int a) LIB_FORMAT(1, 2);', 'Item *'],
    ['LIB_API BOOL WINAPI f(int a);', 'BOOL'],
    ['extern size_t f (int a) __THROW __nonnull ((1)) __wur;', 'size_t'],
    ['static __attribute__((unused)) inline long f(int a) { return 1; }', 'long'],
  ]) {
    it(`sees through the macros in ${declaration}`, () => {
      expect(symbolsOf('a.h', `BEGIN_DECLS\n\n/** Does. */\n${declaration}`))
        .to.have.keys('f')
        .and.deep.nested.include({
          'f.doc.description': 'Does.',
          'f.params': [{ name: 'a', type: 'int' }],
          'f.returns.type': returns,
        });
    });
  }

  it('documents every whole branch of #if, and the first of those that split a statement', () => {
    const text = `#ifdef __cplusplus\nextern "C" {\n#endif\n#if A\n/** A. */\nint a;\n#else\n/** B. */\nint b;\n#endif\n#if 0\nint old; {\n#endif
      /** C. */\n#if A\nvoid c(int x) {\n#else\nvoid c(void) {\n#endif\n}\n/** D. */\nint d;\n#ifdef __cplusplus\n}\n#endif`;
    expect(docsOf('a.h', text)).to.eql({ a: 'A.', b: 'B.', c: 'C.', d: 'D.' });
    expect(symbolsOf('a.h', text)).not.to.have.property('old');
  });

  it('gives a comment above the include guard or an #include to the file', () => {
    for (const lines of ['#ifndef A_H\n#define A_H', '#include <b.h>']) {
      const { module, symbols } = read('a.h', `/** Rings. */\n${lines}\nint f(void);`);
      expect([module.description, symbols.map(({ name, doc }) => [name, doc])]).to.eql([
        'Rings.',
        [['f', undefined]],
      ]);
    }
  });

  it('gives the comment of a group to no declaration', () => {
    expect(
      docsOf(
        'a.h',
        'int a;\n/** @name Gears\n * @{ */\nint b;\n/** C. */\n/** @{ */\nint c;\n/** @} */\nint d;',
      ),
    ).to.eql({ c: 'C.' });
  });

  it('exports all but what is static', () => {
    expect(exportsOf('a.c', 'int a; static int b; static inline int c(void) {}')).to.eql(['a', 'c']);
  });

  it('gives each name of one statement the comment beside it', () => {
    expect(docsOf('a.c', 'int x, ///< Across.\n  y, ///< Down.\n  z;\n/** Both. */\nint v, w;')).to.eql({
      x: 'Across.',
      y: 'Down.',
      v: 'Both.',
      w: 'Both.',
    });
  });
});

describe('C++', () => {
  it('nests members and names their kinds, in a .h file too', () => {
    const text = `namespace n LIB_VISIBLE(default) {\ntemplate <class T = int> class LIB_API A final : public B<T> {\n  Q_OBJECT\npublic:
      explicit A(int x) : a{x}, b(2) {}\n ~A();\n operator bool() const;\n A &operator=(A &&) = delete;\n using U = T;\n enum class E { X };\n};\n}
      namespace n { template <class T> concept C = true; }`;
    expect(kindsOf('a.h', text)).to.eql({
      n: 'namespace',
      'n.A': 'class',
      'n.A.A': 'constructor',
      'n.A.~A': 'method',
      'n.A.operator bool': 'method',
      'n.A.operator=': 'method',
      'n.A.U': 'type',
      'n.A.E': 'enum',
      'n.A.E.X': 'enum-member',
      'n.C': 'interface',
    });
    expect(symbolsOf('a.h', text)['n.A'].extends).to.eql(['B<T>']);
    expect(symbolsOf('a.h', text)['n.A.A'].signature).to.equal('explicit A(int x)');
  });

  it('keeps the template header and constraints in a signature', () => {
    const signature =
      'template <class... T>\n  requires (sizeof...(T) > 1) && small<T...>\nauto sum(int n = 1, T &&...all) noexcept -> long';
    expect(symbolsOf('a.cpp', `/// Adds.\n[[nodiscard]]\n${signature} { return 1; }`).sum).to.deep.include({
      signature,
      params: [
        { name: 'n', type: 'int', optional: true, default: '1' },
        { name: 'all', type: 'T &&', rest: true },
      ],
      returns: { type: 'long' },
    });
  });

  it('exports by access label, and nothing from a namespace without a name', () => {
    const text =
      'class A { int a; public: static int b; protected: int c; private: int d; }; struct S { int e; }; namespace { int f; } void A::g() {}';
    expect(exportsOf('a.cpp', text)).to.eql(['A', 'A.b', 'A.c', 'S', 'S.e']);
  });

  it('is the language of a .h file that holds it', () => {
    expect(['class A {};', 'int a;'].map((text) => read('a.h', text).language)).to.eql(['cpp', 'c']);
  });

  it('takes no module declaration for a variable', () => {
    expect(kindsOf('a.cpp', 'export module m;\nimport std;\nexport int f();')).to.eql({ f: 'function' });
  });
});
