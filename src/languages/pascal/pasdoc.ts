import { mapTags, throwsTag } from '../../comments/dialects/block-tags.js';
import { linkLeadingName, refTag } from '../../comments/dialects/links.js';
import { mapOutsideCode } from '../../comments/dialects/prose-runs.js';
import type { Dialect } from '../../comments/parse.js';
import { codeSpan } from '../../text/markdown.js';
import { pattern } from '../../text/pattern.js';
import { createXmlDialect } from '../csharp/xml-docs.js';

const delphiXml = createXmlDialect('pascal');

const tagSign = /(?<![\w@])@/;
const tagName = /link|code|bold|italic|abstract|param|returns?|raises|seealso|author/;
const tagContent = /(?:[^()]|\([^()]{0,200}\)){0,2000}/;
const tagWithContent = pattern('g')`${tagSign}(${tagName})\((${tagContent})\)`;
const constant = pattern('g')`${tagSign}(nil|true|false)\b`;

/** Reads Delphi's XML comments, and the tags of PasDoc, whose text stands in parentheses. */
export const pasdocDialect: Dialect = (written) => {
  const lines = mapTags(delphiXml(written), rewriteBareTag);
  return mapOutsideCode(lines, (text) => unescapeSigns(rewriteTags(text)));
};

/** A tag that starts a line may go without its parentheses. */
function rewriteBareTag(name: string, rest: string): string | undefined {
  if (name === 'seealso') return `@see ${linkLeadingName(rest)}`;
  return name === 'raises' ? throwsTag(rest) : undefined;
}

/** `@@` is one `@`, which must not start a tag. */
function unescapeSigns(text: string): string {
  return text.replace(/^( *)@@|@@/gm, (_, indent?: string) => (indent === undefined ? '@' : `${indent}\\@`));
}

/** The parentheses of a tag may hold other tags, one level deep. */
function rewriteTags(text: string, depth = 0): string {
  return text.replace(constant, '`$1`').replace(tagWithContent, (_, name: string, written: string) => {
    const content = written.trim();
    return writeTag(name, depth === 0 ? rewriteTags(content, depth + 1) : content);
  });
}

function writeTag(name: string, content: string): string {
  const [word = ''] = content.split(/\s/, 1);
  const rest = content.slice(word.length);
  if (name === 'link') return refTag(word, rest);
  if (name === 'code') return codeSpan(content);
  if (name === 'bold') return `**${content}**`;
  if (name === 'italic') return `*${content}*`;
  if (name === 'raises') return `@throws {${word}}${rest}`;
  if (name === 'seealso') return `@see ${refTag(word, rest)}`;
  return name === 'abstract' ? content : `@${name} ${content}`;
}
