import { expect } from 'chai';
import { publish } from '../../src/publish/index.ts';
import { inParallel } from '../../src/publish/pool.ts';
import { folder, write } from '../support/files.js';
import { startS3 } from '../support/s3.js';

const pages = { 'a.html': 'A', 'index.html': 'Home', 'assets/site.css': 'css', 'z.3f9a1c07.js': 'js' };
const failure = (promise) =>
  promise.then(
    () => expect.fail('It succeeded.'),
    ({ name, message }) => `${name}: ${message}`,
  );

describe('publishing to S3', () => {
  let s3;
  let prefix;
  let count = 0;
  before(async () => (s3 = await startS3()));
  after(() => s3.stop());
  beforeEach(() => {
    prefix = `case${count++}`;
    s3.fault = undefined;
  });

  function run(site, options) {
    s3.log.length = 0;
    return publish(site, { to: `s3://docs/${prefix}`, endpoint: s3.endpoint, ...options });
  }
  const sent = (wanted) =>
    s3.log.filter(({ method, key }) => method === wanted && !key.includes('.docspout-published'));
  const keys = (method) => sent(method).map(({ key }) => key.slice(prefix.length + 1));
  const refuse =
    (name) =>
    ({ method, key }) =>
      method === 'PUT' && key.endsWith(name) && { status: 403, code: 'AccessDenied' };

  it('uploads assets before pages, with their headers and no ACL', async () => {
    await run(folder({ ...pages, '.docspout-manifest.json': '{}', '.git/HEAD': '' }));
    expect(keys('PUT').slice(2)).to.have.members(['a.html', 'index.html']);
    expect(
      sent('PUT').map(
        ({ headers }) => `${headers['content-type']} | ${headers['cache-control']} | ${headers['x-amz-acl']}`,
      ),
    ).to.have.members([
      'text/css; charset=utf-8 | no-cache | undefined',
      'text/javascript; charset=utf-8 | max-age=31536000, immutable | undefined',
      'text/html; charset=utf-8 | no-cache | undefined',
      'text/html; charset=utf-8 | no-cache | undefined',
    ]);
    expect(await s3.get(`${prefix}/index.html`)).to.equal('Home');
  });

  it('writes nothing at all on a second run', async () => {
    const site = folder({ ...pages, 'é +&%#.html': 'odd', ['__proto__']: 'p', empty: '' });
    await run(site, { label: '1.0.0' });
    expect(await run(site, { label: '1.0.0' })).to.deep.include({ uploaded: [], deleted: [] });
    expect(s3.log.filter(({ method }) => method !== 'GET')).to.deep.equal([]);
  });

  it('uploads what changed on either side, and everything for a new ACL', async () => {
    const site = folder(pages);
    await run(site);
    write(site, { 'a.html': 'B' });
    await s3.put(`${prefix}/index.html`, 'Defaced');
    expect((await run(site)).uploaded).to.deep.equal(['a.html', 'index.html']);
    await run(site, { acl: 'public-read' });
    expect(sent('PUT').map(({ headers }) => headers['x-amz-acl'])).to.deep.equal(
      Array(4).fill('public-read'),
    );
  });

  it('deletes only what it published and nobody changed', async () => {
    await s3.put(`${prefix}/CNAME`, 'theirs');
    await run(folder({ ...pages, 'b.html': 'B' }));
    await s3.put(`${prefix}/b.html`, 'taken over');
    await run(folder({ 'index.html': 'Home' }));
    expect(keys('DELETE')).to.have.members(['a.html', 'assets/site.css', 'z.3f9a1c07.js']);
  });

  it('changes nothing in a dry run', async () => {
    await run(folder({ 'old.html': '' }));
    expect(await run(folder({ 'new.html': '' }), { dryRun: true })).to.deep.include({
      uploaded: ['new.html'],
      deleted: ['old.html'],
    });
    expect(s3.log.filter(({ method }) => method !== 'GET')).to.deep.equal([]);
  });

  it('retries passing faults', async () => {
    const faults = [{ status: 500, code: 'InternalError' }, 'reset'];
    s3.fault = ({ key }) => key.endsWith('a.html') && faults.pop();
    await run(folder({ 'a.html': 'A' }));
    expect(keys('PUT')).to.have.length(3);
    expect(await s3.get(`${prefix}/a.html`)).to.equal('A');
  });

  it('names the object of a lasting fault, deletes nothing, and completes the job when run again', async () => {
    await run(folder({ 'old.html': '' }));
    const site = folder(pages);
    s3.fault = refuse('a.html');
    expect(await failure(run(site))).to.equal(
      `PublishError: Could not upload s3://docs/${prefix}/a.html: Refused. (AccessDenied, HTTP 403)`,
    );
    expect(keys('DELETE')).to.deep.equal([]);
    s3.fault = undefined;
    expect(await run(site)).to.deep.include({ uploaded: ['a.html'], deleted: ['old.html'] });
  });

  it('later deletes what a run uploaded before it lost the connection', async () => {
    let isDown = false;
    s3.fault = ({ key }) => (isDown ||= key.endsWith('a.html')) && { status: 403, code: 'AccessDenied' };
    await failure(run(folder({ 'a.html': '', 'a.css': '' })));
    s3.fault = undefined;
    expect((await run(folder({ 'b.html': '' }))).deleted).to.deep.equal(['a.css']);
  });

  it('lists no version that is not whole', async () => {
    s3.fault = refuse('a.html');
    await failure(run(folder(pages), { label: '1.0.0' }));
    expect(keys('PUT').filter((key) => !key.startsWith('1.0.0/'))).to.deep.equal([]);
  });

  it('adds its label again when another job changed the list first, or conditions are not supported', async () => {
    const faults = [
      { status: 501, code: 'NotImplemented' },
      { status: 412, code: 'PreconditionFailed' },
    ];
    s3.fault = ({ headers }) => headers['if-none-match'] && faults.pop();
    await run(folder(pages), { label: '1.0.0' });
    expect(faults).to.deep.equal([]);
    expect(JSON.parse(await s3.get(`${prefix}/versions.json`)).versions).to.deep.equal(['1.0.0']);
  });

  const writesList = ({ method, key }) => method === 'PUT' && key.endsWith('versions.json');
  const conflict = { status: 412, code: 'PreconditionFailed' };

  it('adds a label in a store that wants If-Match without quotes', async () => {
    s3.fault = ({ headers }) => headers['if-match']?.startsWith('"') && conflict;
    await run(folder(pages), { label: '1.0.0' });
    await run(folder(pages), { label: '2.0.0' });
    expect(JSON.parse(await s3.get(`${prefix}/versions.json`)).versions).to.deep.equal(['2.0.0', '1.0.0']);
  });

  it('never drops the condition after a conflict', async () => {
    await run(folder(pages), { label: '1.0.0' });
    const faults = [conflict, { status: 400, code: 'InvalidArgument' }];
    s3.fault = (call) => writesList(call) && faults.shift();
    await run(folder(pages), { label: '2.0.0' });
    const starts = s3.log.filter(writesList).map(({ headers }) => /^"?/.exec(headers['if-match'])[0]);
    expect(starts).to.deep.equal(['"', '', '"']);
  });

  it('gives the list and the front page a new ACL too', async () => {
    const site = folder(pages);
    await run(site, { label: '1.0.0' });
    await run(site, { label: '1.0.0', acl: 'public-read' });
    expect(keys('PUT')).to.include.members(['versions.json', 'index.html']);
    expect([...new Set(sent('PUT').map(({ headers }) => headers['x-amz-acl']))]).to.deep.equal([
      'public-read',
    ]);
    await run(site, { label: '1.0.0', acl: 'public-read' });
    expect(keys('PUT')).to.deep.equal([]);
  });

  it('takes no date or number in a name for a hash', async () => {
    const names = ['step-20240101a.json', 'step-20240101a1.json', 'run-1700000000b.json', 'v.abc12345.js'];
    await run(folder(Object.fromEntries(names.map((name) => [name, '']))));
    expect(sent('PUT').map(({ headers }) => headers['cache-control'])).to.deep.equal(
      Array(4).fill('no-cache'),
    );
  });

  it('reads listings of more than 1,000 keys', async () => {
    // Other people's objects fill the first page.
    const others = Array.from({ length: 1000 }, (_, n) => `${prefix}/${n}.txt`);
    await inParallel(others, (key) => s3.put(key, ''));
    await run(folder({ 'kept.html': '', 'old.html': '' }));
    expect(await run(folder({ 'kept.html': '' }))).to.deep.include({ uploaded: [], deleted: ['old.html'] });
    expect(keys('GET').filter((key) => key === '')).to.have.length(2);
  });

  it('keeps credentials out of messages', async () => {
    s3.fault = () => ({ status: 403, code: 'InvalidAccessKeyId', message: 'No key S3RVER.' });
    expect(await failure(run(folder(pages)))).to.contain('No key ***.');
    const endpoint = s3.endpoint.replace('//', '//me:hunter2@');
    expect(await failure(run(folder(pages), { endpoint })))
      .to.match(/^ConfigError: --endpoint/)
      .and.not.contain('hunter2');
  });

  for (const [options, message] of [
    [{ to: 's3://' }, 'ConfigError: --to must be'],
    [{ to: 's3://docs/a/../b' }, 'ConfigError: --to must be'],
    [{ to: 'gs://docs' }, 'ConfigError: --to must be'],
    [{ acl: 'everyone' }, 'ConfigError: --acl must be one of'],
    [{ to: 's3://missing/a' }, 'NoSuchBucket'],
  ]) {
    it(`refuses ${JSON.stringify(options)}`, async () => {
      expect(await failure(run(folder(pages), options))).to.contain(message);
    });
  }
});
