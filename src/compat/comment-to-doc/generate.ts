import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { readText } from '../../extract/decode.js';
import { getOrCreate } from '../../model/collections.js';
import { ConfigError } from '../../model/errors.js';
import { createParser } from './parse.js';
import { canonicalPath, findSources, outputOf } from './paths.js';
import { enforceTemplate } from './template.js';
import type { Config, DocJSON, DocsJSON, ParsedComment } from './types.js';

/**
 * Writes a document for each source, or one for all the sources that `output` gives the same name.
 * @throws At the first document that breaks the template; earlier ones stay. Also, before anything is written, if
 *   a document would replace a source.
 */
export async function generateDocs(config: Config): Promise<DocsJSON> {
  const docs = await readDocs(config);
  for (const doc of docs) {
    doc.data = sortTags(doc, config);
    if (config.template) enforceTemplate(doc.data, config.template);
    const text = doc.data.map((tag) => renderTag(tag, config)).join('');
    // Waiting for the thread pool would take longer than reading or writing a small file does.
    mkdirSync(dirname(doc.output), { recursive: true });
    writeFileSync(doc.output, text);
  }
  return docs;
}

async function readDocs(config: Config): Promise<DocsJSON> {
  const sources = await findSources(config);
  const sourceIds = new Set(sources.map(canonicalPath));
  const parse = createParser(config.tags ?? []);
  const docs = new Map<string, DocJSON>();
  for (const path of sources) {
    const output = outputOf(path, config);
    const id = canonicalPath(output);
    if (sourceIds.has(id)) {
      throw new ConfigError(
        `The document for "${path}" would overwrite the source "${output}". Change "files", "outputExt" or "output".`,
      );
    }
    const text = readText(readFileSync(path), undefined, (_, message) => console.warn(`${path}: ${message}`));
    const doc = getOrCreate(docs, id, (): DocJSON => ({ path, data: [], output }));
    for (const tag of parse(text ?? '', path)) doc.data.push(tag);
  }
  return [...docs.values()];
}

/** Sorts a document's tags by the configured order. Those that it does not list come last, as they were written. */
function sortTags(
  { path, data }: DocJSON,
  { tagsOrder = [], tagsOrderInFiles = {} }: Config,
): ParsedComment[] {
  const [, orderForFile = tagsOrder] =
    Object.entries(tagsOrderInFiles).find(([partOfPath]) => path.includes(partOfPath)) ?? [];
  const order = orderForFile.map((entry) => entry.trim().toLowerCase());
  if (order.length === 0) return data;
  const rankOf = ({ tag, alias }: ParsedComment): number => {
    const rank = order.lastIndexOf((alias ? `${tag}:${alias}` : tag).toLowerCase());
    return rank === -1 ? order.length : rank;
  };
  return data.toSorted((a, b) => rankOf(a) - rankOf(b));
}

function renderTag(data: ParsedComment, { tags, strict }: Config): string {
  const declared = tags?.find(({ tag }) => tag === data.tag);
  if (!declared && strict) return '';
  if (!declared?.render) {
    const content = data.content ? `${data.content}\n` : '';
    return `## ${data.tag}\n${content}\n`;
  }
  try {
    return `${declared.render(data) ?? ''}\n`;
  } catch (error) {
    console.log(`Render ignored. Error occurred in @${data.tag} render method.`);
    console.log('Error info:', error);
    return '';
  }
}
