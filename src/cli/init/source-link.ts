/**
 * Works out the `sourceLink` option from a repository's remote.
 * @module
 */
import { execFileSync } from 'node:child_process';
import { encodePath } from '../../platform/paths.js';

/** What stands before and after a file's path in the address of a line. `HEAD` is the default branch. */
const forges = new Map([
  ['github.com', { before: 'blob/HEAD', after: '#L{line}' }],
  ['gitlab.com', { before: '-/blob/HEAD', after: '#L{line}' }],
  ['bitbucket.org', { before: 'src/HEAD', after: '#lines-{line}' }],
]);

/** The link for the project in a folder, if the remote `origin` of its repository is at a known forge. */
export function findSourceLink(root: string): string | undefined {
  const remote = askGit(root, 'remote', 'get-url', 'origin');
  return remote && sourceLinkOf(remote, askGit(root, 'rev-parse', '--show-prefix') ?? '');
}

/**
 * Only the host and the path of the remote are used, so a password or a token in it stays out of the link.
 * @param folder The project's folder in the repository. It is empty or ends with a slash.
 */
export function sourceLinkOf(remote: string, folder: string): string | undefined {
  // Git takes `git@host:path` for `ssh://git@host/path`.
  const url = URL.parse(remote.includes('://') ? remote : `ssh://${remote.replace(':', '/')}`);
  const host = url?.hostname.toLowerCase().replace(/^(?:www|ssh|altssh)\./, '') ?? '';
  const forge = forges.get(host);
  if (!url || !forge) return undefined;
  const steps = url.pathname.split('/').filter(Boolean);
  const repository = steps.join('/').replace(/\.git$/, '');
  return `https://${host}/${repository}/${forge.before}/${encodePath(folder)}{path}${forge.after}`;
}

/** Gives nothing where there is no Git, no repository or no answer. */
function askGit(cwd: string, ...args: string[]): string | undefined {
  try {
    return execFileSync('git', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] }).trim();
  } catch {
    return undefined;
  }
}
