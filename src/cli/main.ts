import { CommanderError } from 'commander';
import { codeOf, ConfigError } from '../model/errors.js';
import { createProgram } from './program.js';
import { colors } from './terminal.js';

/** Runs the command line. The exit code is 0 when done, 1 for errors in the input, and 2 for wrong usage. */
export async function main(args: string[]): Promise<void> {
  // A reader such as `head` may leave early.
  process.stdout.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
  try {
    await (await createProgram(args[0] === 'help' ? args[1] : args[0])).parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else if (error instanceof ConfigError) {
      console.error(`${colors.red('error')} ${error.message}`);
      process.exitCode = 2;
    } else throw error;
  }
}
