/**
 * Makes the symbols for the declarations of functions, classes, types and variables.
 * @module
 */
import type { Node, TSEnumMember, VariableDeclarator } from 'oxc-parser';
import { wordSet } from '../../model/collections.js';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { flattenCode } from '../../text/flatten-code.js';
import { readClass } from './classes.js';
import { readTypeMembers } from './members.js';
import { boundNames, nameOf, pathOf } from './nodes.js';
import { decoratorsOf, readCallable, readTypeParams } from './params.js';
import type { Script } from './script.js';
import { createSymbol, modifiersOf } from './symbol.js';
import { withPartDocs } from './unions.js';
import { readFunction, readValue } from './values.js';

const declarationTypes = wordSet(`
  FunctionDeclaration TSDeclareFunction ClassDeclaration TSInterfaceDeclaration TSEnumDeclaration TSTypeAliasDeclaration
`);

/** Each name of a pattern is looked for among its keys. The bound keeps that from taking quadratic time. */
const mostKeysInPattern = 200;

/** The symbol for a function, class, interface, type alias or enum. One without a name is called `default`. */
export function readDeclaration(script: Script, node: Node, doc: DocComment | undefined): DocSymbol {
  const name = ('id' in node ? nameOf(node.id) : undefined) ?? 'default';
  // The signature is the code before the body.
  const symbol = (kind: DocSymbol['kind'], body: Span | null, fields: Partial<DocSymbol>): DocSymbol => {
    const omit = decoratorsOf(node, 'returnType' in node ? node : undefined);
    const signature = script.code({ start: node.start, end: body?.start ?? node.end }, omit);
    return createSymbol(script, node, {
      name,
      kind,
      signature,
      doc,
      modifiers: modifiersOf(node),
      typeParams: 'typeParameters' in node ? readTypeParams(script, node.typeParameters) : undefined,
      ...fields,
    });
  };

  switch (node.type) {
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
      return symbol('function', node.body, readFunction(script, node, doc));
    case 'ClassDeclaration':
      return symbol('class', node.body, readClass(script, node));
    case 'TSInterfaceDeclaration':
      return symbol('interface', node.body, {
        extends: node.extends.length > 0 ? node.extends.map((parent) => script.code(parent)) : undefined,
        members: readTypeMembers(script, node.body),
      });
    case 'TSEnumDeclaration':
      return symbol('enum', node.body, {
        members: node.body.members.map((member) => readEnumMember(script, member)),
      });
    case 'TSTypeAliasDeclaration':
      return symbol('type', null, {
        doc: withPartDocs(script, node.typeAnnotation, doc),
        ...readAliasedType(script, node.typeAnnotation),
      });
    default:
      throw new Error(`${node.type} is not a declaration`);
  }
}

/** Whether {@link readDeclaration} reads this node. */
export function isDeclaration({ type }: Node): boolean {
  return declarationTypes.has(type);
}

/** The alias of a function type has parameters, and that of an object type has members. */
function readAliasedType(script: Script, type: Node): Partial<DocSymbol> {
  if (type.type === 'TSFunctionType') return readCallable(script, type);
  if (type.type === 'TSConstructorType' && script.hasDocs(type)) return readCallable(script, type);
  const members = readTypeMembers(script, type);
  return members.length > 0 ? { members } : {};
}

/** The symbols of a `const`, `let` or `var`. The statement's comment goes to the first. */
export function readVariables(
  script: Script,
  keyword: string,
  declarations: readonly VariableDeclarator[],
  statementDoc: DocComment | undefined,
): DocSymbol[] {
  return declarations.flatMap((declarator, at) => {
    const doc = script.docBefore(declarator.start) ?? (at === 0 ? statementDoc : undefined);
    const { id } = declarator;
    const prefix = `${keyword} `;
    if (id.type !== 'Identifier') {
      const ownDocs = docsInPattern(script, id);
      return boundNames(id).map((name) =>
        createSymbol(script, declarator, {
          name,
          kind: 'variable',
          signature: prefix + destructuring(script, declarator, name),
          doc: ownDocs.get(name) ?? doc,
        }),
      );
    }
    // The value of `const a = (exports.a = value)` is at the end of the chain.
    let value: Node | null = declarator.init;
    while (value?.type === 'AssignmentExpression') value = value.right;
    return readValue(
      script,
      {
        name: id.name,
        kind: 'variable',
        node: declarator,
        prefix,
        doc,
        annotation: id.typeAnnotation,
        isFixed: keyword !== 'let',
      },
      value,
    );
  });
}

/** `{ add } = slice.actions` for one of the names in a pattern, if it is a key of the value, and else just the name. */
function destructuring(script: Script, { id, init }: VariableDeclarator, name: string): string {
  const path = init && pathOf(init);
  const keys =
    path && id.type === 'ObjectPattern' && id.properties.length <= mostKeysInPattern ? id.properties : [];
  const key = keys.find((each) => each.type === 'Property' && nameOf(each.value) === name);
  return key && init ? `{ ${script.code(key)} } = ${flattenCode(script.code(init))}` : name;
}

/** The comments inside a destructuring pattern, by the name that each is about. */
function docsInPattern(
  script: Script,
  pattern: Node,
  docs = new Map<string, DocComment>(),
): Map<string, DocComment> {
  if (!script.hasDocs(pattern)) return docs;
  const parts: (Node | null)[] = pattern.type === 'ObjectPattern' ? pattern.properties : [];
  for (const part of pattern.type === 'ArrayPattern' ? pattern.elements : parts) {
    if (!part) continue;
    const inner = part.type === 'Property' ? part.value : part;
    const doc = script.docOf(part);
    if (doc) for (const name of boundNames(inner)) docs.set(name, doc);
    docsInPattern(script, inner.type === 'AssignmentPattern' ? inner.left : inner, docs);
  }
  return docs;
}

function readEnumMember(script: Script, node: TSEnumMember): DocSymbol {
  return createSymbol(script, node, {
    name: nameOf(node.id) ?? script.code(node.id),
    kind: 'enum-member',
    signature: script.code(node),
    doc: script.docOf(node),
    default: node.initializer ? script.code(node.initializer) : undefined,
  });
}
