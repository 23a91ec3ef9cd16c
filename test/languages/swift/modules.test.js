import { expect } from 'chai';
import { document, rendered } from '../../support/docs.js';

const api = async (sources) => (await document(sources, { pages: 'api' })).pages;

describe('the modules of Swift', () => {
  it('are the targets of the libraries in Package.swift', async () => {
    const pages = await api({
      '../Package.swift': `let package = Package(name: "shop", products: [.library(name: "All", targets: ["Cart", "pay-kit"])],
        targets: [
          .target(name: "Cart", dependencies: [.target(name: "pay-kit")], exclude: ["Old"]),
          // .target(name: "Gone", path: "Code"),
          .target(name: "pay-kit", path: "Code"), .target(name: "Guts"), .testTarget(name: "CartTests"),
        ])`,
      '../Sources/Cart/Tools/Cart.swift': 'public struct Cart {}\nstruct Wheel {}',
      '../Sources/Cart/Old/Old.swift': 'public struct Old {}',
      '../Sources/Guts/Guts.swift': 'public struct Guts {}',
      '../Code/Till.swift': 'open class Till {}',
      '../Tests/CartTests/A.swift': 'public class CartTests {}',
    });
    expect(pages).to.have.keys(
      'index.md',
      'Cart/index.md',
      'Cart/Cart.md',
      'pay_kit/index.md',
      'pay_kit/Till.md',
    );
    expect(pages['index.md']).to.match(/^# shop$/m);
    expect(pages['pay_kit/Till.md']).to.include('import pay_kit');
  });

  it('are the folders in Sources without a manifest, and pass on an @_exported import', async () => {
    const pages = await api({
      '../Sources/Shop/Shop.swift': '@_exported import Cart',
      '../Sources/Cart/Cart.swift': 'public struct Cart {}',
      '../ShopDemo/App.swift': 'public struct App {}',
    });
    expect(pages).to.have.keys('index.md', 'Cart/index.md', 'Cart/Cart.md', 'Shop/index.md');
    expect(rendered(pages['Shop/index.md']).links).to.eql(['Cart → ../Cart/Cart.md']);
  });

  it('gather the extensions of a type, each constraint under its own heading', async () => {
    const pages = await api({
      'Box.swift': 'public struct Box<T> {}',
      'a.swift': 'public extension Box {\n  func wrap() {}\n}\nextension Box {\n  func hide() {}\n}',
      'b.swift': `extension Box where T: Toy {\n  public func shake() {}\n}
        extension Box where T == Int {\n  public func shake() {}\n}`,
    });
    expect(rendered(pages['Box.md']).texts('h2, h3')).to.eql([
      'Methods',
      'wrap',
      'where T: Toy',
      'shake',
      'where T == Int',
      'shake',
    ]);
  });

  it('gather the extensions of nested types, and of the types of other packages', async () => {
    const pages = await api({
      'a.swift':
        'extension Box.Lid {\n  public func lift() {}\n}\nextension String {\n  public func box() {}\n}',
      'b.swift':
        'extension Box {\n  public struct Lid {}\n}\npublic extension String {\n  func unbox() {}\n}',
      'c.swift': 'public struct Box {}\nextension Int {\n  func hide() {}\n}',
    });
    expect(pages).to.have.keys('index.md', 'Box.md', 'Box.Lid.md', 'String.md');
    expect(rendered(pages['Box.Lid.md']).texts('h3')).to.eql(['lift']);
    expect(rendered(pages['String.md']).texts('h3')).to.have.members(['box', 'unbox']);
  });

  for (const [layout, wrapPage] of [
    ['api', 'Box.md#wrap'],
    ['files', 'Wrap.md#boxwrap'],
  ]) {
    it(`link to an extension's member, and to an overload by its labels, with ${layout} pages`, async () => {
      const { pages } = await document(
        {
          'Box.swift': `public struct Box {\n  /// Fast.\n  public func open(_ n: Int) {}
            /// Slow.\n  public func open(slowly flag: Bool) {}\n}`,
          'Wrap.swift': 'extension Box {\n  /// Wraps.\n  public func wrap() {}\n}',
          'Gift.swift':
            '/// ``Box/wrap()``, ``Box/open(_:)``, ``Box-swift.struct/open(slowly:)``\npublic struct Gift {}',
        },
        { pages: layout },
      );
      const [wrap, fast, slow] = rendered(pages['Gift.md']).links;
      expect(wrap).to.equal(`Box.wrap() → ${wrapPage}`);
      expect([fast, slow].map((link) => link.split('--')[1])).to.eql(['int', 'bool']);
    });
  }
});
