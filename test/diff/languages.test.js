import { expect } from 'chai';
import { comparing } from './support.js';

/** For each language: how to compare, and rows with a name, the old code, the new code, and the changes. */
const languages = {
  Python: [
    comparing('shop.py'),
    [
      'leaves a class that has become a dataclass to review',
      'class A:\n  def __init__(self, a): ...',
      '@dataclass\nclass A:\n  a: int',
      '? A.__init__: constructor was removed',
      '? A.a: new required property',
    ],
    [
      'finds the fields that a generated constructor newly requires',
      '@dataclass\nclass A:\n  a: int = 1\nclass B(NamedTuple):\n  a: int\nclass C(TypedDict, total=False):\n  a: int',
      `@dataclass(frozen=True)\nclass A:\n  a: int\n  b: int = field(repr=False)\n  c: list = field(default_factory=list)
  d: ClassVar[int]\n  e: str = make(${'"a long text", '.repeat(40)})
class B(NamedTuple):\n  a: int\n  b: int\nclass C(TypedDict, total=False):\n  a: int\n  b: int`,
      '! A.a: is now required',
      '! A.b: new required property',
      'A.c: new property',
      'A.d: new property',
      'A.e: new property',
      '! B.b: new required property',
      'C.b: new property',
    ],
    [
      'calls no removal a break where the member may still be there',
      `class A(dict):\n  def __len__(self): ...\n  @override\n  def get(self): ...\n  def own(self): ...
class B:\n  def __init__(self, x): ...\n  @property\n  def x(self): ...\nclass C:\n  def __init__(self): ...\n  def __len__(self): ...`,
      'class A(dict): ...\nclass B:\n  def __init__(self, x):\n    self.x = x\n@dataclass\nclass C: ...',
      '? A.__len__: method was removed',
      '? A.own: method was removed',
      '! C.__len__: method was removed',
    ],
    [
      'ignores a property that has become an attribute, in the class or in a parent',
      `class A:\n  @property\n  def x(self): ...\n  @property\n  def y(self): ...\n  def z(self): ...
class B(A):\n  @property\n  def w(self): ...`,
      `class A:\n  def __init__(self):\n    self.x = compute()\n    self.z = print\n    self.w: int = 1
class B(A): ...`,
      '! A.y: property was removed',
      '? A.z: method was removed',
    ],
    [
      'leaves to review what may have been an override of a class in another project',
      `class A(json.JSONEncoder): ...\nclass B(A):\n  indent = 2\n  def default(self, o): ...
class E(ValueError):\n  def show(self): ...\nclass K(Enum):\n  A = 1\n  B = 2`,
      'class A(json.JSONEncoder): ...\nclass B(A): ...\nclass E(ValueError): ...\nclass K(Enum):\n  A = 1',
      '? B.default: method was removed',
      '? B.indent: property was removed',
      '! E.show: method was removed',
      '! K.B: enum-member was removed',
    ],
    [
      'reads past a comparison in a default',
      'def f(a=x > 2, b=x < 1, *, c): ...',
      'def f(a=x > 2, b=x < 1, *, d=1, c): ...',
      'f: new optional parameter d',
    ],
    [
      'finds a property that has become a method',
      'class A:\n  @property\n  def x(self): ...',
      'class A:\n  def x(self): ...',
      '! A.x: changed from a value to a function',
    ],
    [
      'ignores what callers cannot name or order',
      'def f(a, /, *args, x, y=1, **kw): ...',
      'def f(b, /, *rest, y=1, x, **more): ...',
    ],
    [
      'ignores other spellings',
      'T = TypeVar("T")\nclass A(object):\n  def m(self, a: t.Optional[t.List["A"]]): ...\n  def __repr__(self): ...',
      'class A:\n  def m(self, a: None | list[A]): ...',
    ],
    [
      'ignores a constructor that moved to a parent',
      'class A:\n  def __init__(self, a): ...',
      'class _B:\n  def __init__(self, a): ...\nclass A(_B): ...',
    ],
    [
      'ignores the parameters in the docstring of a class',
      'class A:\n  """:param a: A."""\n  def __init__(self, a, b=1): ...',
      'class A:\n  """\n  :param a: A.\n  :param b: B.\n  """\n  def __init__(self, a, b=1): ...',
    ],
    [
      'finds what breaks a call by name or by position',
      'def f(a, b, c=1): ...',
      'async def f(x, *, b, c=2, d): ...',
      '! f: is now async',
      '! f: parameter a was renamed to x',
      '! f: parameter b must now be passed by name',
      '! f: parameter c must now be passed by name',
      '? f: the default of parameter c changed from 1 to 2',
      '! f: new required parameter d',
    ],
    [
      'knows abstract methods and protocols',
      'class A(ABC): ...\nclass P(Protocol): ...',
      'class A(ABC):\n  @abstractmethod\n  def m(self): ...\n  def n(self): ...\nclass P(Protocol):\n  def m(self): ...',
      '! A.m: new abstract method',
      'A.n: new method',
      '! P.m: new abstract method',
    ],
  ],
  Go: [
    comparing('a.go', { 'go.mod': 'module example.com/shop' }, 'package shop\n'),
    ['knows the aliases of built-in types', 'func F(a rune) []byte {}', 'func F(a int32) []uint8 {}'],
    [
      'ignores names and other spellings',
      'type S struct{}\nfunc (s S) M(a, b int, f func(x interface{})) (n int, err error) {}',
      'type S struct{}\nfunc (t S) M(c int, d int, g func(any)) (int, error) {}',
    ],
    [
      'tells parameters without names apart',
      'type I interface { M(int, string) }',
      'type I interface { M(int, bool) }',
      '! I.M: the type of parameter 2 changed from string to bool',
    ],
    [
      'sees through an alias',
      'func F(a []string) {}',
      'type Name = string\nfunc F(a []Name) {}',
      'Name: new type',
    ],
    [
      'takes any other type for a break',
      'func F(a int) {}',
      'func F(a int64) error {}',
      '! F: the type of parameter a changed from int to int64',
      '! F: the return type changed from () to error',
    ],
    [
      'finds other elements',
      'func F(a []int, m map[string]A) {}',
      'func F(a []int, m map[string]B) {}',
      '! F: the type of parameter m changed from map[string]A to map[string]B',
    ],
    [
      'takes a new method of an interface for a break',
      'type I interface { A() }\ntype S struct{}',
      'type I interface {\nA()\nB()\n}\ntype S struct{ X int }\nfunc (S) B() {}',
      '! I.B: new abstract method',
      'S.B: new method',
      'S.X: new property',
    ],
    [
      'finds another underlying type',
      'type Kind int',
      'type Kind string',
      '! Kind: the type changed from int to string',
    ],
  ],
  Java: [
    comparing('A.java', {}, 'package shop;\n'),
    [
      'ignores the loss of an override, unless that made the method public',
      'public class A extends ArrayList<B> { @Override public void clear() {} @Override public A clone() {} public void own() {} }',
      'public class A extends ArrayList<B> {}',
      '! A.clone: method was removed',
      '! A.own: method was removed',
    ],
    [
      'lets a new override narrow its return type',
      'public class A { public A m() {} public static class B extends A {} }',
      'public class A { public A m() {} public static class B extends A { public B m() {} } }',
      '? A.B.m: the return type changed from A to B',
    ],
    [
      'ignores names, qualifiers and the methods of Object',
      'public class A { public void m(final java.util.List<String> a) {} public String toString() {} }',
      'public class A { public synchronized void m(List<String> b) {} }',
    ],
    [
      'ignores an override of a generic method that is gone',
      'public class A<E> { public void put(E e) {} public static class B extends A<String> { public void put(String e) {} } }',
      'public class A<E> { public void put(E e) {} public static class B extends A<String> {} }',
    ],
    [
      'keeps overloads apart',
      'public class A { public void m(int a) {} public void m(long a) {} }',
      'public class A { public void m(long a) {} }',
      '! A.m: overload was removed',
    ],
    [
      'knows which members of an interface are abstract',
      'public interface A { void a(); }',
      'public interface A { void a(); void a(int n); default void b() {} static void c() {} int D = 1; }',
      'A.D: new constant',
      '! A.a: new abstract overload',
      'A.b: new method',
      'A.c: new method',
    ],
    [
      'finds a method that lost its default',
      'public interface A { default void a() {} }',
      'public interface A { void a(); }',
      '! A.a: is now abstract',
    ],
    [
      'judges modifiers, exceptions and annotations',
      'public class A { public void a() {} public void b() {} public void c() {} }',
      'public class A { public final void a() {} public void b() throws IOException {} @Deprecated public void c() {} }',
      '! A.a: is now final',
      '? A.b: the signature gained IOException',
      'A.c: deprecated',
    ],
    [
      'lets a class that nobody can extend gain an abstract method',
      'public abstract class A { A() {} }',
      'public abstract class A { A() {} public abstract void m(); }',
      'A.m: new method',
    ],
  ],
  Kotlin: [
    comparing('a.kt', {}, 'package shop\n'),
    [
      'tells members with a body from those without',
      'interface I',
      'interface I {\nfun a()\nfun b() = 1\nval c: Int\nval d: Int get() = 1\n}',
      '! I.a: new abstract method',
      'I.b: new method',
      '! I.c: new required property',
      'I.d: new property',
    ],
    [
      'judges names, `open` and a primary constructor',
      'open class A(a: Int)\nfun f(a: Int) {}',
      'class A(a: Int, b: Int)\nfun f(b: Int) {}',
      '! A: is no longer open',
      '! A: new required parameter b',
      '! f: parameter a was renamed to b',
    ],
  ],
  Scala: [
    comparing('a.scala', {}, 'package shop\n'),
    [
      'tells members with a body from those without',
      'trait T {\n}',
      'trait T {\n  def a(n: Int = 1): Int\n  def b: Int = 1\n}',
      '! T.a: new abstract method',
      'T.b: new method',
    ],
  ],
  'C#': [
    comparing('A.cs', {}, 'namespace Shop;\n'),
    [
      'knows the keywords for types',
      'public class A { public String M(System.Int32 a) {} }',
      'public class A { public string M(int a) {} }',
    ],
    [
      'tells members with a body from those without',
      'public interface I {}',
      'public interface I { void A(); void B() {} int C { get; } }',
      '! I.A: new abstract method',
      'I.B: new method',
      '! I.C: new required property',
    ],
    [
      'finds a lost setter',
      'public class A { public int N { get; set; } }',
      'public class A { public int N { get; private set; } }',
      '! A.N: is now readonly',
    ],
  ],
  Rust: [
    comparing('src/lib.rs', { 'Cargo.toml': '[package]\nname = "shop"' }),
    [
      'tells members with a body from those without',
      'pub trait T {}',
      'pub trait T { fn a(&self); fn b(&self) {} }',
      '! T.a: new abstract method',
      'T.b: new method',
    ],
    [
      'finds a lost trait and another receiver',
      '#[derive(Clone)]\npub struct S;\nimpl S { pub fn m(&self, a: u8) {} }',
      'pub struct S;\nimpl S { pub fn m(&mut self, b: u8) {} }',
      '! S: no longer inherits from Clone',
      '? S.m: the signature lost &self',
      '? S.m: the signature gained &mut self',
    ],
  ],
  Swift: [
    comparing('Sources/Shop/a.swift'),
    [
      'goes by labels, not by names',
      'public func f(to a: Int) {}\npublic func g(to a: Int) {}',
      'public func f(to b: Int) {}\npublic func g(at a: Int) {}',
      '! g: parameter a now has the label at',
    ],
    [
      'knows a requirement that an extension implements',
      'public protocol P {}',
      'public protocol P {\nfunc a()\nfunc b()\n}\nextension P {\npublic func b() {}\npublic func c() {}\n}',
      '! P.a: new abstract method',
      'P.b: new method',
      'P.c: new method',
    ],
  ],
  PHP: [
    comparing('A.php', {}, '<?php namespace Shop;\n'),
    [
      'knows named arguments and interfaces',
      'interface I { function m($a); }',
      'interface I { function m($b); function n(); }',
      '! I.m: parameter a was renamed to b',
      '! I.n: new abstract method',
    ],
  ],
  'C++': [
    comparing('a.hpp'),
    [
      'finds another type behind a typedef',
      'typedef int Id;',
      'typedef long Id;',
      '? Id: the type changed from typedef int Id to typedef long Id',
    ],
    [
      'knows pure virtual functions',
      'namespace shop { class A { public: void m(int a); }; }',
      'namespace shop { class A { public: void m(int b); virtual void n() = 0; }; }',
      '! A.n: new abstract method',
    ],
  ],
  Dart: [
    comparing('lib/shop.dart', { 'pubspec.yaml': 'name: shop' }),
    [
      'knows named parameters',
      'void f(int a, {int? x, int? y}) {}',
      'void f(int b, {int? y, int? x, required int z}) {}',
      '! f: new required parameter z',
    ],
  ],
  Lua: [
    comparing('shop.lua'),
    [
      'has the default rules',
      '--- F.\nfunction f(a) end',
      '--- F.\nfunction f(b, c) end',
      '! f: new required parameter c',
    ],
  ],
};

for (const [language, [compare, ...cases]] of Object.entries(languages)) {
  describe(`a diff of ${language}`, () => {
    for (const [name, before, after, ...changes] of cases)
      it(name, async () => expect(await compare(before, after)).to.deep.equal(changes));
  });
}
