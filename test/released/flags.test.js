import { expect } from 'chai';
import { checkout, docspout } from '../support/hosts.js';
import { released } from './shop.js';
import { flagsIn } from './surface.js';

describe('the commands of 0.1.0', () => {
  for (const [command, flags] of Object.entries(released('flags'))) {
    it(`include ${command}, with all its flags`, async () => {
      const { stdout } = await docspout(checkout, ...command.split(' ').slice(1), '--help');
      expect(stdout).to.include(`Usage: ${command} `);
      expect(flagsIn(stdout)).to.include.members(flags);
    });
  }
});
