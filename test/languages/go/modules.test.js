import { expect } from 'chai';
import { document, rendered } from '../../support/docs.js';

const api = (sources, options) =>
  document({ '../go.mod': 'module example.org/bike/v2', ...sources }, { pages: 'api', ...options });
const bike =
  '// Package bike rides.\npackage bike\n\n// Bike has wheels. Stop it with [Bike.Brake].\ntype Bike struct{}\n';
const brake = 'package bike\n\n// Brake stops.\nfunc (b *Bike) Brake() {}\n';

describe('the modules of Go', () => {
  it('lists for an alias the methods of the type that it stands for', async () => {
    const aliases = 'package bike\n\ntype Cycle = Bike\ntype Fleet = []Bike\ntype Copy Bike\n';
    const { pages } = await api({ '../bike.go': bike, '../brake.go': brake, '../aliases.go': aliases });
    const listsBrake = (page) => rendered(pages[page]).links.includes('Brake → Bike.md#brake');
    expect(['Cycle.md', 'Fleet.md', 'Copy.md'].map(listsBrake)).to.eql([true, false, false]);
    expect(pages['Bike.md']).not.to.include('Embedded in');
  });

  it('gathers the methods of a type from every file', async () => {
    const { pages, problems } = await api({ '../bike.go': bike, '../brake.go': brake });
    expect([Object.keys(pages).sort(), problems]).to.eql([['Bike.md', 'index.md'], []]);
    expect(pages['Bike.md']).to.include('import "example.org/bike/v2"').and.include('Brake stops.');
    expect(rendered(pages['Bike.md']).links).to.include('Bike.Brake → #brake');
  });

  it('takes the whole package of an entry, in both layouts', async () => {
    const sources = { 'bike.go': bike, 'brake.go': brake };
    for (const pages of ['api', 'files']) {
      const built = await document(sources, { pages, entry: 'src/bike.go' });
      expect(Object.values(built.pages).join('')).to.include('Brake stops.');
    }
  });

  it('leaves out internal packages, programs and tests', async () => {
    const { pages } = await api({
      '../bike.go': bike,
      '../gen.go': 'package main\nfunc Generate() {}',
      '../bike_test.go': 'package bike\nfunc TestRide() {}\nfunc (b Bike) Helper() {}',
      '../internal/oil/oil.go': 'package oil\nfunc Pour() {}',
      '../doc/doc.go': 'package doc\nfunc Print() {}',
    });
    expect(pages).to.have.keys('index.md', 'Bike.md', 'doc/index.md', 'doc/Print.md');
    expect(pages['Bike.md']).not.to.include('Helper');
  });

  it('documents the modules that go.work uses', async () => {
    const sources = { '../go.work': 'use (\n\t./a // first\n)\nuse ./b' };
    for (const name of ['a', 'b', 'c']) {
      sources[`../${name}/go.mod`] = `module example.org/${name}`;
      sources[`../${name}/x.go`] = `package ${name}\nconst N = 1`;
    }
    expect((await document(sources, { pages: 'api' })).pages).to.have.keys(
      'index.md',
      'a/index.md',
      'b/index.md',
    );
  });

  it('shows an example function with what it is about', async () => {
    const { pages } = await api({
      '../bike.go': bike,
      '../brake.go': brake,
      '../x_test.go':
        'package bike_test\nfunc Example() {\n\tride()\n}\nfunc ExampleBike_Brake_hard() {\n\tstop()\n}',
    });
    expect(pages['Bike.md']).to.include('**Example:** hard\n\n```go\nstop()\n```');
    expect(pages['index.md']).to.include('```go\nride()\n```');
  });

  it('lists constructors and constants with their type', async () => {
    const { pages } = await api({
      '../bike.go': `${bike}func New() (*Bike, error) {}\nfunc Pair() (Bike, Gear) {}\nfunc Any[Bike any]() Bike {}`,
      '../gear.go': 'package bike\ntype Gear int\nconst (\n\tLow Gear = iota\n\tHigh\n)\nconst Wheels = 2',
    });
    expect(rendered(pages['Bike.md']).texts('p')).to.include('Constructors: New');
    expect(rendered(pages['Gear.md']).texts('p')).to.include('Constants and constructors: High, Low');
  });

  it('gives a type the methods of those that it embeds, but not their comments', async () => {
    const tandem =
      'type Tandem struct {\n\t*Bike\n\tbell\n}\ntype bell struct{}\n// Ring rings.\nfunc (bell) Ring() {}';
    const { pages } = await api({ '../bike.go': bike + tandem, '../brake.go': brake });
    expect(rendered(pages['Tandem.md']).texts('p')).to.include.members(['Embeds: Bike', 'From Bike: Brake']);
    expect(pages['Tandem.md']).to.include('Ring rings.').and.not.include('has wheels');
  });

  it('shows a function once although each platform has its own', async () => {
    const { pages } = await api({
      '../a_unix.go': '//go:build unix\n\npackage bike\nfunc Lock() {}',
      '../a_windows.go': 'package bike\n// Lock locks.\nfunc Lock() {}',
    });
    expect(rendered(pages['Lock.md']).texts('pre').slice(1)).to.eql(['func Lock()']);
  });

  it('links the names of other packages to pkg.go.dev', async () => {
    const { pages } = await api({
      '../a.go': [
        'package bike\nimport (\n\t"gopkg.in/yaml.v3"\n\tweb "net/http"\n)',
        '// Load reads an [io.Reader] or a [golang.org/x/text.Tag].\ntype Load struct {\n\tN yaml.Node\n\tC *web.Client\n}',
      ].join('\n'),
    });
    expect(pages['Load.md'].match(/(?<=pkg\.go\.dev\/)[^)]+/g)).to.include.members([
      'io#Reader',
      'golang.org/x/text#Tag',
      'gopkg.in/yaml.v3#Node',
      'net/http#Client',
    ]);
  });

  it("links a field that is named after its type, and no method to its own type's page", async () => {
    const tandem = 'package bike\n\n// Tandem seats two.\ntype Tandem struct {\n\tBike Bike\n}\n';
    const { pages } = await api({ '../bike.go': bike, '../brake.go': brake, '../tandem.go': tandem });
    expect(pages['Tandem.md']).to.include('| [`Bike`](Bike.md) |');
    expect(pages['Bike.md']).not.to.include('**Uses:**');
  });
});
