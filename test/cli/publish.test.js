import { expect } from 'chai';
import { folder } from '../support/files.js';
import { bin, docspout, run } from '../support/hosts.js';
import { startS3 } from '../support/s3.js';

describe('docspout publish', () => {
  let s3;
  before(async () => (s3 = await startS3()));
  after(() => s3.stop());
  const root = folder({ 'site/index.html': 'Home', 'site/site.css': '' });
  const args = (prefix) => ['publish', 'site', '--to', `s3://docs/${prefix}`, '--endpoint', s3.endpoint];

  it('exits 1 and names the object of a lasting fault, and then completes the job', async () => {
    s3.fault = ({ key }) => key.endsWith('.html') && { status: 503, code: 'SlowDown' };
    const failed = await run(root, [bin, ...args('a')], { AWS_MAX_ATTEMPTS: '2' });
    s3.fault = undefined;
    expect(failed).to.deep.equal({
      code: 1,
      stdout: '',
      stderr: 'error Could not upload s3://docs/a/index.html: Refused. (SlowDown, HTTP 503)\n',
    });
    expect(await docspout(root, ...args('a'))).to.deep.equal({
      code: 0,
      stdout: 'Published to s3://docs/a/: 1 uploaded, 1 unchanged, 0 deleted.\n',
      stderr: 'Uploaded 1 of 1\n',
    });
  });

  it('lists what a dry run would do', async () => {
    expect((await docspout(root, ...args('b'), '--dry-run')).stdout).to.equal(
      'upload index.html\nupload site.css\nDry run for s3://docs/b/: 2 to upload, 0 unchanged, 0 to delete.\n',
    );
  });

  it('leaves a copy in the project whose scripts the next build does not take for sources', async () => {
    const project = folder({ 'site/site.js': 'export let a;', 'public/own.js': 'export let b;' });
    await docspout(project, 'publish', 'site', '--to', 'public');
    expect((await docspout(project, 'public')).stdout).to.match(/^1 source /);
  });

  it('exits 2 without credentials', async () => {
    const { code, stderr } = await run(root, [bin, ...args('c')], {
      AWS_ACCESS_KEY_ID: '',
      AWS_SECRET_ACCESS_KEY: '',
    });
    expect(code).to.equal(2);
    expect(stderr).to.include('No usable AWS credentials');
  });
});
