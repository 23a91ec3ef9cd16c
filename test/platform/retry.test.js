import { expect } from 'chai';
import { retryWhileBusy } from '../../src/platform/retry.ts';

/** An operation that fails with each of some codes in turn, and then works. */
function failingWith(codes) {
  const operation = () => {
    const code = codes[operation.calls++];
    if (code) throw Object.assign(new Error(code), { code });
  };
  return Object.assign(operation, { calls: 0 });
}

describe('retryWhileBusy', () => {
  it('outlasts a program that holds the file for a moment', () => {
    const operation = failingWith(['EPERM', 'EBUSY']);
    retryWhileBusy(operation);
    expect(operation.calls).to.equal(3);
  });

  it('gives up on a file that stays busy', () => {
    expect(() => retryWhileBusy(failingWith(Array(100).fill('EBUSY')))).to.throw('EBUSY');
  });

  it('does not try again after another error', () => {
    expect(() => retryWhileBusy(failingWith(['ENOSPC']))).to.throw('ENOSPC');
  });
});
