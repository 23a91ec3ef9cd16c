import { CommanderError } from 'commander';
import { codeOf, ConfigError } from '../model/errors.js';
import { createProgram } from './program.js';
import { printError } from './terminal.js';

/** Runs the command line. The exit code is 0 when done, 1 for errors in the input, and 2 for wrong usage. */
export async function main(args: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no error.
  process.stdout.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
  try {
    const commandName = args[0] === 'help' ? args[1] : args[0];
    const program = await createProgram(commandName);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) {
      // Commander has printed its message. It also throws after `--help` and `--version`, with the code 0.
      process.exitCode = error.exitCode === 0 ? 0 : 2;
    } else if (error instanceof ConfigError) {
      printError(error.message);
      process.exitCode = 2;
    } else {
      throw error;
    }
  }
}
