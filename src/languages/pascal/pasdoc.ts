import { codeSpan } from '../../text/markdown.js';
import type { Dialect } from '../../comments/parse.js';
import { xmlDialect } from '../csharp/xml-docs.js';
import { javaTag } from '../kotlin/kdoc.js';
import { mapTags, mapText } from '../../comments/dialects/lines.js';
import { ref, seeAlso } from '../../comments/dialects/links.js';

const delphiXml = xmlDialect('pascal');
const call =
  /(?<![\w@])@(link|code|bold|italic|abstract|param|returns?|raises|seealso|author)\(((?:[^()]|\([^()]{0,200}\)){0,2000})\)/g;

/** Reads Delphi's XML comments, and the tags of PasDoc, whose text stands in parentheses. */
export const pasdocDialect: Dialect = (lines) =>
  mapText(mapTags(delphiXml(lines), bareTag), (text) =>
    rewrite(text, true).replace(/^( *)@@|@@/gm, unescape),
  );

/** A tag that starts a line may go without its parentheses. */
function bareTag(name: string, rest: string): string | undefined {
  if (name === 'seealso') return `@see ${seeAlso(rest)}`;
  return name === 'raises' ? javaTag('throws', rest) : undefined;
}

/** `@@` is one `@`, which must not start a tag. */
function unescape(_: string, indent?: string): string {
  return indent === undefined ? '@' : `${indent}\\@`;
}

function rewrite(text: string, isOuter: boolean): string {
  return text
    .replace(/(?<![\w@])@(nil|true|false)\b/g, '`$1`')
    .replace(call, (_, name: string, written: string) => {
      const content = isOuter ? rewrite(written.trim(), false) : written.trim();
      const [word = ''] = content.split(/\s/, 1);
      const rest = content.slice(word.length);
      if (name === 'link') return ref(word, rest);
      if (name === 'code') return codeSpan(content);
      if (name === 'bold' || name === 'italic') return name === 'bold' ? `**${content}**` : `*${content}*`;
      if (name === 'raises') return `@throws {${word}}${rest}`;
      if (name === 'seealso') return `@see ${ref(word, rest)}`;
      return name === 'abstract' ? content : `@${name} ${content}`;
    });
}
