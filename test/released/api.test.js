import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { folder } from '../support/files.js';
import { checkout, docspout } from '../support/hosts.js';

const releasedApi = join(checkout, 'test/released/fixtures/api.json');

describe('the public API of 0.1.0', () => {
  it('is not broken by the working tree', async () => {
    const { code, stdout, stderr } = await docspout(checkout, 'diff', releasedApi, '--fail-on', 'breaking');
    expect(code, stdout + stderr).to.equal(0);
  });

  it('would be by a version that lacked an option', async () => {
    const api = JSON.parse(readFileSync(releasedApi, 'utf8'));
    const options = api.symbols.find(({ id }) => id === 'docspout#Options');
    options.members = options.members.filter(({ name }) => name !== 'title');
    const root = folder({ 'api.json': JSON.stringify(api) });
    const { code, stdout } = await docspout(root, 'diff', releasedApi, 'api.json', '--fail-on', 'breaking');
    expect(code).to.equal(1);
    expect(stdout).to.include('docspout#Options.title: property was removed');
  });
});
