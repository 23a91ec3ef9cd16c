import type { Span } from '../../model/location.js';
import { blank } from '../blank.js';
import type { Flavour } from './oxc.js';

const markupToken = /<!--[^]*?(?:-->|$)|<(\/?)(template|svelte:head)(?=[\s>])|<script(?=[\s>])/gi;
const attributes = /(?:[^>"']|"[^"]{0,999}"|'[^']{0,999}'){0,999}>/y;

/** The script blocks of a Vue or Svelte component, in place: all the markup around them is blank. */
export function scriptsOf(component: string): { code: string; flavour: Flavour } {
  const markup: Span[] = [];
  const closingTag = /<\/script\s*>/gi;
  let flavour: Flavour = 'jsx';
  let from = 0;
  let depth = 0;

  markupToken.lastIndex = 0;
  for (let tag = markupToken.exec(component); tag; tag = markupToken.exec(component)) {
    attributes.lastIndex = markupToken.lastIndex;
    const head = tag[0].startsWith('<!--') ? undefined : attributes.exec(component)?.[0];
    if (head === undefined || head.endsWith('/>')) continue;
    if (tag[2]) {
      depth += tag[1] ? -1 : 1;
      continue;
    }
    const start = (closingTag.lastIndex = attributes.lastIndex);
    const end = (markupToken.lastIndex = closingTag.exec(component)?.index ?? component.length);
    if (depth > 0 || /\btype=["']?(?!["']|module|text\/(?:java|type)script)/.test(head)) continue;
    if (/\blang=["']?(?:ts|typescript)/.test(head)) flavour = /\blang=["']?tsx/.test(head) ? 'tsx' : 'ts';
    markup.push({ start: from, end: start });
    from = end;
  }
  return { code: blank(component, [...markup, { start: from, end: component.length }]), flavour };
}
