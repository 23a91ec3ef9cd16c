/**
 * What `docspout serve` answers with: the files of the last build and no others, and the status of each build.
 * @module
 */
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { lookup } from 'mrmime';
import type { BuildResult } from '../disk/result.js';
import { builtInAsset, createPresenter, indexRoute, type Settings } from '../engine/index.js';
import { isError } from '../model/diagnostic.js';
import { ConfigError } from '../model/errors.js';
import { countProblems } from './terminal.js';

/** What the script in an open page receives after each build. */
interface BuildStatus {
  /** Changes when a build changes a file. A page reloads when this differs from the version that it was served with. */
  version: string;
  /** A text such as "1 error, 2 warnings". */
  count: string;
  failed: boolean;
  problems: string[];
}

const scriptPath = '.docspout/live.js';
/** The stream of server-sent events to which that script listens. */
const eventsPath = '.docspout/news';
const maxProblems = 100;

const notFound = `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>Not found</title>
<body style="font-family: system-ui; margin: 3rem">
<main><h1>Not found</h1><p>The last build has no such page. <a href="/">Go to the home page.</a></p></main>
`;

/** The site as the last build left it. */
export class Preview {
  #outputs = new Set<string>();
  #status: BuildStatus = { version: '', count: '', failed: false, problems: [] };
  /** The event streams of the pages that are open. */
  readonly #clients = new Set<ServerResponse>();
  #onFirstBuild: ((settings: Settings) => void) | undefined;
  /** The settings of the last build. Requests that come before the first build wait for this. */
  #settings = new Promise<Settings>((resolve) => {
    this.#onFirstBuild = resolve;
  });

  /** Takes the outcome of a build, and tells the open pages. */
  update(outcome: BuildResult | ConfigError, settings: Settings): void {
    if (outcome instanceof ConfigError) {
      this.#status = { ...this.#status, count: '1 error', failed: true, problems: [outcome.message] };
    } else {
      this.#outputs = new Set(outcome.outputs);
      this.#status = statusAfter(outcome, settings, this.#status);
    }
    this.#onFirstBuild?.(settings);
    this.#settings = Promise.resolve(settings);
    for (const client of this.#clients) this.#sendStatus(client);
  }

  /** Answers a request for a path, which is decoded and has no leading slash. */
  async respond(path: string, response: ServerResponse): Promise<void> {
    const { out, extensions } = await this.#settings;
    if (path === eventsPath) {
      this.#subscribe(response);
      return;
    }
    // The version is taken before the file is read, so that a build during the read makes the page reload.
    const script = `<script src="/${scriptPath}" data-version="${this.#status.version}"></script>\n`;
    const isFolder = path === '' || path.endsWith('/');
    const name = isFolder ? path + indexRoute + extensions.html : path;
    const contents = await this.#read(name, out);
    if (!contents) send(response, 404, 'text/html', notFound + script);
    else if (name.endsWith(extensions.html)) send(response, 200, 'text/html', contents.toString() + script);
    else send(response, 200, lookup(name) ?? 'text/plain', contents);
  }

  /** Reads the reload script or an output of the last build. No other file is served. */
  async #read(name: string, out: string): Promise<Buffer | undefined> {
    const isScript = name === scriptPath;
    if (!isScript && !this.#outputs.has(name)) return undefined;
    const file = isScript ? builtInAsset('live.js') : join(out, name);
    return readFile(file).catch(() => undefined);
  }

  #subscribe(client: ServerResponse): void {
    client.writeHead(200, { 'content-type': 'text/event-stream' });
    this.#clients.add(client);
    client.once('close', () => this.#clients.delete(client));
    this.#sendStatus(client);
  }

  #sendStatus(client: ServerResponse): void {
    client.write(`data: ${JSON.stringify(this.#status)}\n\n`);
  }
}

function statusAfter(
  { diagnostics, written, removed }: BuildResult,
  settings: Settings,
  before: BuildStatus,
): BuildStatus {
  const errors = diagnostics.filter(isError);
  const warnings = diagnostics.filter((each) => !isError(each));
  const isFirstBuild = before.version === '';
  const hasChanges = written.length > 0 || removed.length > 0;
  return {
    version: isFirstBuild || hasChanges ? randomUUID() : before.version,
    count: countProblems(diagnostics).join(', '),
    failed: errors.length > 0,
    problems: [...errors, ...warnings].slice(0, maxProblems).map(createPresenter(settings)),
  };
}

function send(response: ServerResponse, status: number, type: string, body: string | Buffer): void {
  const contentType = type.startsWith('text/') ? `${type}; charset=utf-8` : type;
  response.writeHead(status, { 'content-type': contentType }).end(body);
}
