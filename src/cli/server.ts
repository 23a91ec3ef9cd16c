/**
 * The HTTP server of `docspout serve`: where it listens, and whom it answers.
 * @module
 */
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import { isIP, type AddressInfo } from 'node:net';
import { codeOf, ConfigError, messageOf } from '../model/errors.js';

/** Answers a request for a path, which is decoded and has no leading slash. */
export type Answer = (path: string, response: ServerResponse) => Promise<void>;

const firstPort = 4000;
const portsToTry = 20;

/**
 * Starts to listen.
 * @throws {ConfigError} When the address cannot be had.
 */
export async function listen(
  answer: Answer,
  { host, port }: { host: string; port?: number },
): Promise<{ url: string; close(): void }> {
  // Node would take an empty host, as from a shell variable that is not set, for every address.
  if (!host) throw new ConfigError('--host needs an address.');
  const server = createServer(({ method, url = '/', headers }, response) => {
    const refuse = (status: number, reason: string): void =>
      void response.writeHead(status, { 'content-type': 'text/plain' }).end(`${reason}\n`);
    const path = pathOf(url);
    response.setHeader('cache-control', 'no-store').setHeader('x-content-type-options', 'nosniff');
    if (!isOurName(headers.host, host))
      refuse(403, 'Use an IP address, localhost, or the name given to --host.');
    else if (method !== 'GET' && method !== 'HEAD') refuse(405, 'Only GET and HEAD are allowed.');
    else if (path === undefined) refuse(400, 'This URL is malformed.');
    else void answer(path, response);
  });

  for (let tried = port ?? firstPort; !server.listening; tried++) {
    try {
      await once(server.listen(tried, host), 'listening');
    } catch (error) {
      const isTaken = codeOf(error) === 'EADDRINUSE';
      if (isTaken && port === undefined && tried < firstPort + portsToTry) continue;
      throw new ConfigError(
        `Cannot listen on ${host}, port ${tried}: ${isTaken ? 'it is in use. Choose another with --port.' : messageOf(error)}`,
      );
    }
  }
  return {
    url: `http://${isIP(host) === 6 ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

function pathOf(url: string): string | undefined {
  try {
    return decodeURIComponent(url.replace(/\?.*/s, '').slice(1));
  } catch {
    return undefined;
  }
}

/** A web page could point a name of its own at this machine, and then read the docs as if they were its own. */
function isOurName(header = '', host: string): boolean {
  const name = header
    .toLowerCase()
    .replace(/:\d+$/, '')
    .replace(/^\[|\]$/g, '');
  return isIP(name) !== 0 || /(?:^|\.)localhost$/.test(name) || name === host.toLowerCase();
}
