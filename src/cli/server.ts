/**
 * The HTTP server of `docspout serve`: where it listens, and whom it answers.
 * @module
 */
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { isIP, type AddressInfo } from 'node:net';
import { codeOf, ConfigError, messageOf } from '../model/errors.js';

/** Answers a request for a path, which is decoded and has no leading slash. */
export type RequestHandler = (path: string, response: ServerResponse) => Promise<void>;

const firstPort = 4000;
const portsToTry = 20;

/**
 * Starts to listen.
 * @throws {ConfigError} When the address cannot be used.
 */
export async function listen(
  handler: RequestHandler,
  { host, port }: { host: string; port?: number },
): Promise<{ url: string; close(): void }> {
  // Node would take an empty host, as from a shell variable that is not set, for every address.
  if (!host) throw new ConfigError('--host needs an address.');
  const server = createServer((request, response) => screenRequest(request, response, host, handler));
  await bind(server, host, port);

  const hostInUrl = isIP(host) === 6 ? `[${host}]` : host;
  const address = server.address() as AddressInfo;
  return { url: `http://${hostInUrl}:${address.port}/`, close: () => server.close().closeAllConnections() };
}

/** Listens on the given port, or without one on the first default port that is free. */
async function bind(server: Server, host: string, givenPort: number | undefined): Promise<void> {
  const lastPort = givenPort ?? firstPort + portsToTry;
  for (let port = givenPort ?? firstPort; !server.listening; port++) {
    try {
      await once(server.listen(port, host), 'listening');
    } catch (error) {
      const isTaken = codeOf(error) === 'EADDRINUSE';
      if (isTaken && port < lastPort) continue;
      const reason = isTaken ? 'it is in use. Choose another with --port.' : messageOf(error);
      throw new ConfigError(`Cannot listen on ${host}, port ${port}: ${reason}`);
    }
  }
}

/** Refuses a request that the preview must not answer, and passes any other to the handler. */
function screenRequest(
  { method, url = '/', headers }: IncomingMessage,
  response: ServerResponse,
  host: string,
  handler: RequestHandler,
): void {
  const refuse = (status: number, reason: string): void => {
    response.writeHead(status, { 'content-type': 'text/plain' }).end(`${reason}\n`);
  };
  const path = pathOf(url);
  response.setHeader('cache-control', 'no-store').setHeader('x-content-type-options', 'nosniff');
  if (!isAllowedHost(headers.host, host))
    refuse(403, 'Use an IP address, localhost, or the name given to --host.');
  else if (method !== 'GET' && method !== 'HEAD') refuse(405, 'Only GET and HEAD are allowed.');
  else if (path === undefined) refuse(400, 'This URL is malformed.');
  else void handler(path, response);
}

function pathOf(url: string): string | undefined {
  try {
    return decodeURIComponent(url.replace(/\?.*/s, '').slice(1));
  } catch {
    return undefined;
  }
}

/**
 * Checks the `Host` header against DNS rebinding: a web page could point a name of its own at this machine, and then
 * read the docs as if they were its own.
 */
function isAllowedHost(header = '', host: string): boolean {
  const withoutPort = header.toLowerCase().replace(/:\d+$/, '');
  // An IPv6 address comes in brackets.
  const name = withoutPort.replace(/^\[|\]$/g, '');
  const isLocalhost = name === 'localhost' || name.endsWith('.localhost');
  return isIP(name) !== 0 || isLocalhost || name === host.toLowerCase();
}
