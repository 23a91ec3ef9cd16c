/**
 * What `docspout serve` answers with: the files of the last build and no others, and news of each build.
 * @module
 */
import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { lookup } from 'mrmime';
import { builtInAsset, createPresenter, indexRoute, type Settings } from '../engine/index.js';
import { isError } from '../model/diagnostic.js';
import { ConfigError } from '../model/errors.js';
import type { Answer } from './server.js';
import { countProblems } from './terminal.js';
import type { Watching } from './watch.js';

/** What an open page is told. It reloads when `version` is not its own. */
interface News {
  version: string;
  /** Such as "1 error, 2 warnings". */
  count: string;
  failed: boolean;
  problems: string[];
}

const scriptPath = '.docspout/live.js';
const newsPath = '.docspout/news';
const mostProblems = 100;

const notFound = `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>Not found</title>
<body style="font-family: system-ui; margin: 3rem">
<main><h1>Not found</h1><p>The last build has no such page. <a href="/">Go to the home page.</a></p></main>
`;

/** `update` hears of each build, and `answer` waits for the first. */
export function createPreview(): { answer: Answer; update: NonNullable<Watching['onBuild']> } {
  let outputs = new Set<string>();
  let news: News = { version: '', count: '', failed: false, problems: [] };
  const listeners = new Set<ServerResponse>();
  const tell = (listener: ServerResponse): boolean => listener.write(`data: ${JSON.stringify(news)}\n\n`);
  let start: (settings: Settings) => void;
  let built = new Promise<Settings>((resolve) => (start = resolve));

  return {
    update(outcome, settings) {
      if (outcome instanceof ConfigError)
        news = { ...news, count: '1 error', failed: true, problems: [outcome.message] };
      else {
        const { diagnostics, written, removed } = outcome;
        const errors = diagnostics.filter(isError);
        const worstFirst = [...errors, ...diagnostics.filter((each) => !isError(each))];
        outputs = new Set(outcome.outputs);
        news = {
          version: written.length + removed.length > 0 || !news.version ? randomUUID() : news.version,
          count: countProblems(diagnostics).replace(/^, /, ''),
          failed: errors.length > 0,
          problems: worstFirst.slice(0, mostProblems).map(createPresenter(settings)),
        };
      }
      start(settings);
      built = Promise.resolve(settings);
      listeners.forEach(tell);
    },

    async answer(path, response) {
      const { out, extensions } = await built;
      const send = (status: number, type: string, body: string | Buffer): void =>
        void response
          .writeHead(status, { 'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type })
          .end(body);
      if (path === newsPath) {
        listeners.add(response.writeHead(200, { 'content-type': 'text/event-stream' }));
        tell(response.once('close', () => listeners.delete(response)));
        return;
      }
      // Taken before the read, so that a build during it is not missed.
      const script = `<script src="/${scriptPath}" data-version="${news.version}"></script>\n`;
      const name = path || indexRoute + extensions.html;
      const file = name === scriptPath ? builtInAsset('live.js') : outputs.has(name) && join(out, name);
      const contents = file && (await readFile(file).catch(() => undefined));
      if (!contents) send(404, 'text/html', notFound + script);
      else if (name.endsWith(extensions.html)) send(200, 'text/html', contents.toString() + script);
      else send(200, lookup(name) ?? 'text/plain', contents);
    },
  };
}
