import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { lockFolder } from '../../src/disk/lock.ts';
import { withFault } from '../support/faults.js';
import { folder, read } from '../support/files.js';

const name = '.docspout-lock';

/** A folder with a lock file of some text and age. */
function lockedBy(text, ageInSeconds = 0) {
  const out = folder({ [name]: String(text) });
  const time = Date.now() / 1000 - ageInSeconds;
  utimesSync(join(out, name), time, time);
  return out;
}

/** Whether an attempt to lock a folder is still waiting after its first try. */
const isWaiting = (attempt) => Promise.race([attempt.then(() => false), sleep(5, true)]);

describe('the lock of an output folder', () => {
  const stale = {
    'a process that is gone': () => lockedBy(spawnSync(process.execPath, ['--version']).pid),
    'an earlier process with the id of this one': () => lockedBy(process.pid),
    'a living process, after a quarter of an hour': () => lockedBy(process.ppid, 900),
    'a process that was killed before it wrote its id': () => lockedBy('', 5),
  };
  for (const [owner, prepare] of Object.entries(stale)) {
    it(`is taken over from ${owner}`, async () => {
      const out = prepare();
      const attempt = lockFolder(out);
      expect(await isWaiting(attempt)).to.be.false;
      expect(read(out, name)).to.equal(String(process.pid));
      (await attempt).release();
      expect(existsSync(join(out, name))).to.be.false;
    });
  }

  const living = {
    'a living process': () => lockedBy(process.ppid, 60),
    // The time lies ahead, so that the lock stays young on a slow machine too.
    'a process that is just writing its id': () => lockedBy('', -60),
  };
  for (const [owner, prepare] of Object.entries(living)) {
    it(`is left to ${owner}`, async () => {
      const out = prepare();
      const attempt = lockFolder(out);
      expect(await isWaiting(attempt)).to.be.true;
      rmSync(join(out, name));
      expect(await attempt).to.have.keys('release');
    });
  }

  it('is left to another build in this process', async () => {
    const out = folder();
    const first = await lockFolder(out);
    const second = lockFolder(out);
    expect(await isWaiting(second)).to.be.true;
    first.release();
    expect(await second).to.have.keys('release');
  });

  it('is given up on when its owner takes too long', async () => {
    const attempt = lockFolder(lockedBy(process.ppid));
    const { now } = Date;
    Date.now = () => now() + 11_000;
    const { problem } = await attempt.finally(() => (Date.now = now));
    expect(problem).to.include(`Another build (process ${process.ppid})`);
  });

  it('is left to a process that this one may not look at', async () => {
    const out = lockedBy(process.ppid);
    const fault = { call: 'statSync', path: join(out, name), code: 'EPERM' };
    const { attempt } = await withFault(fault, () => ({ attempt: lockFolder(out) }));
    expect(await isWaiting(attempt)).to.be.true;
    rmSync(join(out, name));
    expect(await attempt).to.have.keys('release');
  });

  it('is not left behind empty when the disk is full', async () => {
    const out = lockedBy('');
    const fault = { call: 'writeFileSync', path: join(out, name), code: 'ENOSPC' };
    expect((await withFault(fault, () => lockFolder(out))).problem).to.include('the disk is full');
    expect(existsSync(join(out, name))).to.be.false;
  });

  it('says why it cannot be made', async () => {
    const out = folder();
    const fault = { call: 'writeFileSync', path: join(out, name), code: 'EROFS' };
    expect((await withFault(fault, () => lockFolder(out))).problem).to.include('the disk is read-only');
  });
});
