/**
 * Turns the `Example…` functions of a test file into examples of what they are named after.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import type { Code } from '../../extract/scanner/code.js';
import type { Source } from '../../extract/source.js';
import { dedent } from '../../text/indent.js';
import { fenced } from '../../text/markdown.js';
import { isCapitalized } from './names.js';

const exampleHead = /^func (Example(?:[\p{Lu}_][\p{L}\p{N}_]*)?)\(\)[ \t]*\{/gmu;

/** Gives each example function an `@example` tag with its comment and its body. */
export function addExamples(
  { symbols, namespace }: Reading,
  { text, mask, partners }: Code,
  source: Source,
): void {
  if (!source.path.endsWith('_test.go')) return;
  const byName = new Map(symbols.map((symbol) => [symbol.name, symbol]));
  for (const { 0: head, 1: name = '', index } of mask.matchAll(exampleHead)) {
    const symbol = byName.get(name);
    const open = index + head.length - 1;
    const close = partners.get(open);
    if (!symbol || close === undefined) continue;

    // `ExampleBike_Brake_downhill` is about `Bike.Brake`, and its caption is "downhill".
    const parts = name.slice('Example'.length).split('_').filter(Boolean);
    const caption = parts.filter((part) => !isCapitalized(part)).join(' ');
    const body = dedent(text.slice(open + 1, close).split('\n'))
      .join('\n')
      .trim();
    const description = [symbol.doc?.description, fenced(body, 'go')].filter(Boolean).join('\n\n');
    const tag = { tag: 'example', ...(caption && { name: caption }), description };
    symbol.doc = {
      loc: symbol.loc,
      ...symbol.doc,
      description: '',
      tags: [...(symbol.doc?.tags ?? []), tag],
    };
    symbol.exampleOf = parts.filter(isCapitalized).join('.');
    // An example in the package `bike_test` is about the package `bike`.
    if (namespace?.endsWith('_test')) symbol.namespace = namespace.slice(0, -'_test'.length);
  }
}
