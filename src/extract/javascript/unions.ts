/**
 * Reads the documented parts of unions, tuples and arrays, which have no keys to be named by.
 * @module
 */
import type { ArrayExpression, Node, TSTupleType, TSTypeLiteral, TSUnionType } from 'oxc-parser';
import { joinParagraphs, proseOf } from '../../comments/prose.js';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import { flattenCode } from '../../text/flatten-code.js';
import { codeSpan } from '../../text/markdown.js';
import { ellipsis } from './abbreviate.js';
import { nameOf } from './nodes.js';
import type { Script } from './script.js';
import { createSymbol } from './symbol.js';

/** A member for each alternative of a union, if any of them has a comment. */
export function readAlternatives(script: Script, union: TSUnionType): DocSymbol[] {
  if (!script.hasDocsAround(union)) return [];
  const docs = union.types.map((type, at) =>
    docOfAlternative(script, type, union.types[at - 1]?.end ?? union.start),
  );
  if (!docs.some(Boolean)) return [];
  return union.types.map((type, at) => {
    const signature = flattenCode(script.code(type));
    const literal = literalOf(type);
    return createSymbol(script, type, {
      name: literal ?? discriminantOf(type) ?? signature,
      kind: 'enum-member',
      signature,
      doc: docs[at],
      ...(literal === undefined ? { type: signature } : { default: signature }),
    });
  });
}

/** The comment of an intersection's alias, with a list of what the comments on its parts say. */
export function withPartDocs(
  script: Script,
  type: Node,
  doc: DocComment | undefined,
): DocComment | undefined {
  if (type.type !== 'TSIntersectionType' || !script.hasDocsAround(type)) return doc;
  const items: string[] = [];
  for (const [at, part] of type.types.entries()) {
    const partDoc = docOfAlternative(script, part, type.types[at - 1]?.end ?? type.start);
    const text = partDoc && !script.isHiddenByTag(partDoc) && proseOf(partDoc, script.source.tags);
    if (!text) continue;
    doc ??= { description: '', tags: [], loc: partDoc.loc };
    const code = part.type === 'TSTypeLiteral' ? printKeys(part) : flattenCode(script.code(part));
    items.push(`- ${codeSpan(code)}: ${text.replace(/\n(?=.)/g, '\n  ')}`);
  }
  return doc && { ...doc, description: joinParagraphs(doc.description, items.join('\n')) };
}

/** `{ width, height }` for an object type. */
function printKeys({ members }: TSTypeLiteral): string {
  return `{ ${members.map((member) => ('key' in member && nameOf(member.key)) || ellipsis).join(', ')} }`;
}

/**
 * The comment may stand before the `|` or `&`, after it, or at the end of the line.
 * @param from Where the code before that operator ends.
 */
function docOfAlternative(script: Script, type: Node, from: number): DocComment | undefined {
  const next = script.nextCode(from);
  const bar = '|&'.includes(script.source.text.charAt(next)) ? next : type.start;
  return script.docBefore(type.start) ?? script.docBefore(bar) ?? script.docOf(type);
}

function literalOf(type: Node | undefined): string | undefined {
  return (type?.type === 'TSLiteralType' && nameOf(type.literal)) || undefined;
}

/** `circle` for `{ kind: 'circle'; radius: number }`. */
function discriminantOf(type: Node): string | undefined {
  if (type.type !== 'TSTypeLiteral') return undefined;
  for (const member of type.members) {
    if (member.type !== 'TSPropertySignature') continue;
    const literal = literalOf(member.typeAnnotation?.typeAnnotation);
    if (literal === 'true' || literal === 'false') return `${nameOf(member.key)}: ${literal}`;
    if (literal) return literal;
  }
  return undefined;
}

/** A member for each element of a tuple, under its label or else its index, if any of them has a comment. */
export function readElements(script: Script, tuple: TSTupleType): DocSymbol[] {
  if (!script.hasDocs(tuple)) return [];
  const elements = tuple.elementTypes.map((element, index) => {
    const inner = element.type === 'TSRestType' ? element.typeAnnotation : element;
    const labelled = inner.type === 'TSNamedTupleMember' ? inner : undefined;
    return createSymbol(script, element, {
      name: labelled?.label.name ?? String(index),
      kind: 'property',
      signature: script.code(element),
      doc: script.docOf(element),
      modifiers: labelled?.optional ? ['optional'] : [],
      type: flattenCode(script.code(labelled?.elementType ?? element)),
    });
  });
  return elements.some(({ doc }) => doc) ? elements : [];
}

/** A member for each item of an array of literals, such as a list of modes, if any of them has a comment. */
export function readItems(script: Script, array: ArrayExpression): DocSymbol[] {
  const literals = array.elements.filter((item) => item?.type === 'Literal');
  if (literals.length < array.elements.length) return [];
  const items = literals.map((item) => {
    const signature = script.code(item);
    const name = nameOf(item) || signature;
    return createSymbol(script, item, {
      name,
      kind: 'enum-member',
      signature,
      doc: script.docOf(item),
      default: signature,
    });
  });
  return items.some(({ doc }) => doc) ? items : [];
}
