import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { build } from '../../../src/index.ts';
import { folder, read, tree } from '../../support/files.js';
import { checkout, docspout } from '../../support/hosts.js';

const scenescript = {
  name: 'scenescript',
  extensions: ['.scene'],
  doc: [['(**', '*)']],
  comments: [['(*', '*)']],
  strings: ['"'],
  declaration: /^(?<kind>function|class)\s+(?<name>\w+)\s*(?<params>.*)$/,
};
const tags = [
  { tag: 'os', syntax: 'list', label: 'Supported' },
  { tag: 'screen', syntax: 'image' },
];
const gate = `(**
Opens the gate for one visitor.
@param badge Badge to check. Fails if null.
@os Android, iOS
@screen assets/gate.png
**)
function openGate badge
`;
const png = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0xff]);

async function buildScenes(files, options) {
  const root = folder({ 'src/tour/gate.scene': gate, ...files });
  const { diagnostics } = await build({
    root,
    out: 'out',
    cache: false,
    languages: [scenescript],
    ...options,
  });
  return { out: join(root, 'out/tour'), diagnostics };
}

describe('a project in a declared language', () => {
  it('gets a page with the parameter, the platforms and the screenshot', async () => {
    const { out, diagnostics } = await buildScenes({ 'src/tour/assets/gate.png': png }, { tags });
    expect(diagnostics).to.eql([]);
    expect(read(out, 'gate.md'))
      .to.include(
        '## openGate\n\n```scenescript\nfunction openGate badge\n```\n\nOpens the gate for one visitor.',
      )
      .and.include('| `badge` | Badge to check. Fails if null. |')
      .and.include('**Supported:** Android, iOS')
      .and.include('![Screenshot](gate.png)');
    expect(readFileSync(join(out, 'gate.png'))).to.eql(png);
  });

  it('has @os and @screen built in, and finds an image from the project root', async () => {
    const { out } = await buildScenes({ 'assets/gate.png': png });
    expect(read(out, 'gate.md')).to.include('**Platforms:** Android, iOS').and.include('](gate.png)');
    expect(readFileSync(join(out, 'gate.png'))).to.eql(png);
  });

  it('warns of a missing image at its tag', async () => {
    const { diagnostics } = await buildScenes({});
    expect(diagnostics).to.have.length(1);
    expect(diagnostics[0]).to.include({
      code: 'missing-image',
      severity: 'warning',
      path: 'src/tour/gate.scene',
      line: 5,
    });
  });

  it('finds the files that are matched by name', async () => {
    const languages = [{ ...scenescript, filenames: ['Scenefile'] }];
    const { out } = await buildScenes(
      { 'src/tour/Scenefile': '(** Starts. *)\nfunction main' },
      { languages },
    );
    expect(read(out, 'Scenefile.md')).to.include('Starts.');
  });

  it('ends the command line with status 2 and no stack for a wrong definition', async () => {
    const root = folder({ 'docspout.config.json': '{ "languages": [{ "name": "own" }] }', 'src/a.js': '' });
    const { code, stderr } = await docspout(root);
    expect(code).to.equal(2);
    expect(stderr).to.include('"languages[0]" needs "extensions"').and.not.include('    at ');
  });
});

describe('the examples of languages', () => {
  async function run(example) {
    const out = folder();
    const flags = ['--out', out, '--no-cache', '--strict'];
    const { code, stderr } = await docspout(join(checkout, 'examples', example), ...flags);
    expect(code, stderr).to.equal(0);
    return tree(out);
  }

  it('builds custom-language', async () => {
    const pages = await run('custom-language');
    expect(pages['gate.md'])
      .to.include('| `badge` | Badge to check. Fails if null. |')
      .and.include('**Supported:** Android, iOS')
      .and.include('](gate.svg)');
    expect(pages['gate.svg']).to.equal(read(checkout, 'examples/custom-language/src/assets/gate.svg'));
  });

  it('builds mixed-languages', async () => {
    const pages = await run('mixed-languages');
    expect(pages['api/parcels.md']).to.include('Find returns the [`Parcel`](#parcel)');
    expect(pages['worker/arrival.md']).to.include('| `km` | `int` |  | Distance left to travel. |');
    expect(pages['web/label.md']).to.include('(../worker/arrival.md#days_left)');
    expect(pages['db/schema.md']).to.include('In UTC.');
    expect(pages['scripts/backup.md']).to.include('- The folder to write to');
  });
});
