/**
 * Lists the members of a type, as far as its own file tells. For `Omit<Props, 'id'>`, where `Props` has `id` and `size`
 * and extends an imported `Base`, that is the row `size`. The rest is left to the graph, as `Omit<Base, 'id'>`.
 * @module
 */
import type { Node, TSInterfaceDeclaration, TSSignature, TSTypeAliasDeclaration } from 'oxc-parser';
import type { ComponentTable, Param } from '../../../model/docs.js';
import { oneLine } from '../../../text/markdown.js';
import {
  joinRows,
  listedRows,
  noRows,
  propsOfComponentTypes,
  rowsOfMember,
  transparentTypes,
  uniteRows,
  withOptional,
  type Member,
  type Rows,
} from '../../component-rows.js';
import { createSource } from '../../source.js';
import { nameOf, staticKeyName } from '../nodes.js';
import { readCallable, typeOf, type Callable } from '../params.js';
import { Script } from '../script.js';
import { modifiersOf } from '../symbol.js';
import { readSyntax } from '../syntax.js';
import { deepestLookup, type ScriptFile } from './file.js';

/** What gives the names in a type their meaning. */
export interface TypeContext {
  file: ScriptFile;
  table: ComponentTable;
  /** The props of a component of this file, for `ComponentProps<typeof Name>`. */
  propsOf?: (name: string) => Rows | undefined;
  /** The script that the type stands in, where that is the text of a tag and not the file. */
  script?: Script;
  /** The type parameters in force. One that has neither an argument nor a constraint has no value. */
  args?: ReadonlyMap<string, Argument | undefined>;
  /** The named types that are being listed, from the outermost. */
  trail?: readonly string[];
  /** How many more named types may be listed. Types that each name the next twice would take exponential time. */
  budget?: { left: number };
}

interface Argument {
  node: Node;
  context: TypeContext;
}

/** A name with its type arguments. */
interface Reference {
  node: Node;
  name: string;
  args: Node[];
}

const mostNamedTypes = 500;

/** The rows that a type gives. */
export function rowsOfType(node: Node | null | undefined, outer: TypeContext): Rows {
  const context = outer.budget ? outer : { ...outer, budget: { left: mostNamedTypes } };
  if (!node) return noRows();
  switch (node.type) {
    case 'TSTypeLiteral':
      return rowsOfSignatures(node.members, context);
    case 'TSIntersectionType':
      return joinRows(node.types.map((part) => rowsOfType(part, context)));
    case 'TSUnionType':
      return rowsOfUnion(node, node.types, context);
    case 'TSFunctionType':
      return listedRows(rowsOfSignature(node, context));
    case 'TSTypeReference':
    case 'TSInterfaceHeritage':
      return rowsOfReference(readReference(node, context), context);
    default:
      return node.type.endsWith('Keyword') ? noRows() : unlisted(node, context);
  }
}

/** The rows of a type that a tag gives as text, as `@type {Props}` does. */
export function rowsOfTypeText(text: string, context: TypeContext): Rows {
  const { path, tags } = context.file.script.source;
  const source = createSource(path, `type T = ${text}`, { tags, report: () => undefined });
  const { statements, comments } = readSyntax(source.text, 'ts', source);
  const [alias] = statements;
  if (alias?.type !== 'TSTypeAliasDeclaration') return { rows: [], inherits: [oneLine(text)] };
  return rowsOfType(alias.typeAnnotation, { ...context, script: new Script(source, comments) });
}

/** The context inside a generic function or class, where a type parameter stands for its constraint. */
export function insideGeneric(declaration: Node, context: TypeContext): TypeContext {
  const params = 'typeParameters' in declaration ? (declaration.typeParameters?.params ?? []) : [];
  const args = params.map(({ name, constraint }) => {
    return [name.name, constraint ? { node: constraint, context } : undefined] as const;
  });
  return { ...context, args: new Map(args) };
}

function scriptOf({ script, file }: TypeContext): Script {
  return script ?? file.script;
}

function unlisted(node: Node, context: TypeContext): Rows {
  return { rows: [], inherits: [oneLine(scriptOf(context).code(node))] };
}

function rowsOfSignatures(signatures: readonly TSSignature[], context: TypeContext): Rows {
  const rows = signatures.flatMap((signature) => rowsOfSignature(signature, context));
  return joinRows([listedRows(rows)]);
}

function rowsOfSignature(node: Node, context: TypeContext): Param[] {
  const script = scriptOf(context);
  const isCall = node.type === 'TSCallSignatureDeclaration' || node.type === 'TSFunctionType';
  const isNamed = node.type === 'TSPropertySignature' || node.type === 'TSMethodSignature';
  const name = isNamed ? staticKeyName(node.key, node.computed) : undefined;
  if (name === undefined && !isCall) return [];

  const member: Member = { name: name ?? '(call)', modifiers: modifiersOf(node), doc: script.peekDoc(node) };
  if (node.type === 'TSPropertySignature') {
    member.type = typeOf(script, node.typeAnnotation);
    const type = node.typeAnnotation?.typeAnnotation;
    if (type?.type === 'TSFunctionType' && context.table === 'slots')
      member.params = slotParamsOf(type, context);
  } else if (node.type === 'TSMethodSignature' && context.table === 'slots') {
    member.params = slotParamsOf(node, context);
  } else if (isCall || node.type === 'TSMethodSignature') {
    Object.assign(member, readCallable(script, node));
  }
  return rowsOfMember(member, context.table, script.source.tags);
}

/** The first parameter of a slot has the props that the slot passes on. */
function slotParamsOf({ params: [first] }: Callable, context: TypeContext): Param[] {
  const annotation = first?.type === 'Identifier' ? first.typeAnnotation : undefined;
  if (!annotation) return [];
  const { rows } = rowsOfType(annotation.typeAnnotation, { ...context, table: 'props' });
  return [{ name: 'props', type: typeOf(scriptOf(context), annotation), children: rows }];
}

function rowsOfUnion(union: Node, types: readonly Node[], context: TypeContext): Rows {
  const branches = types
    .filter(({ type }) => !type.endsWith('Keyword'))
    .map((type) => rowsOfType(type, context));
  // The graph can unite the branches better if it gets them all.
  const isAllElsewhere = branches.every(({ rows }) => rows.length === 0);
  return isAllElsewhere && branches.length > 1 ? unlisted(union, context) : uniteRows(branches);
}

function readReference(
  node: Extract<Node, { type: 'TSTypeReference' | 'TSInterfaceHeritage' }>,
  context: TypeContext,
): Reference {
  const name = scriptOf(context).code(node.type === 'TSTypeReference' ? node.typeName : node.expression);
  return { node, name, args: node.typeArguments?.params ?? [] };
}

function rowsOfReference(reference: Reference, context: TypeContext): Rows {
  const { node, name, args } = reference;
  const { file, trail = [], budget = { left: 0 } } = context;
  budget.left--;
  if (context.args?.has(name)) {
    const argument = context.args.get(name);
    return argument && budget.left > 0
      ? rowsOfType(argument.node, { ...argument.context, budget })
      : noRows();
  }
  const declarations = file.types.get(name) as
    (TSInterfaceDeclaration | TSTypeAliasDeclaration)[] | undefined;
  const typedef = file.symbols.get(name);
  if (!declarations && typedef?.kind !== 'type')
    return rowsOfOperator(reference, context) ?? unlisted(node, context);

  if (trail.includes(name) || trail.length > deepestLookup || budget.left < 0) return unlisted(node, context);
  const inner: TypeContext = { ...context, script: undefined, args: undefined, trail: [...trail, name] };
  if (!declarations) return rowsOfTypedef(name, inner);
  const given = args.map((argument) => ({ node: argument, context }));
  const rows = joinRows(declarations.map((declaration) => rowsOfDeclaration(declaration, given, inner)));
  // An alias for a type that only a compiler can work out is best known by its name, as `Prettify<Props>` is.
  const [first] = declarations;
  const isComputed =
    first?.type === 'TSTypeAliasDeclaration' && /Mapped|Conditional/.test(first.typeAnnotation.type);
  return isComputed ? (rowsOfOperator(reference, context) ?? unlisted(node, context)) : rows;
}

function rowsOfDeclaration(
  declaration: TSInterfaceDeclaration | TSTypeAliasDeclaration,
  given: readonly Argument[],
  outer: TypeContext,
): Rows {
  const params = declaration.typeParameters?.params ?? [];
  const args = params.map(({ name, default: fallback }, at) => {
    return [name.name, given[at] ?? (fallback ? { node: fallback, context: outer } : undefined)] as const;
  });
  const context = { ...outer, args: new Map(args) };
  if (declaration.type === 'TSTypeAliasDeclaration') return rowsOfType(declaration.typeAnnotation, context);
  const parents = declaration.extends.map((parent) => rowsOfType(parent, context));
  return joinRows([rowsOfSignatures(declaration.body.body, context), ...parents]);
}

/** The rows of a type that a `@typedef` declares. */
function rowsOfTypedef(name: string, context: TypeContext): Rows {
  const { symbols, script } = context.file;
  const { members = [], signature = '' } = symbols.get(name) ?? {};
  const rows = members.flatMap((member) =>
    rowsOfMember(member, context.table, script.source.tags).map((row) =>
      member.default === undefined ? row : { ...row, default: member.default },
    ),
  );
  const aliased = signature.slice(signature.indexOf('=') + 1).trim();
  return joinRows([listedRows(rows), aliased === 'Object' ? noRows() : rowsOfTypeText(aliased, context)]);
}

/** The rows of a well-known generic type, such as `Partial<Props>`. Any other type gives nothing. */
function rowsOfOperator(
  { name: path, args: [operand, keys] }: Reference,
  context: TypeContext,
): Rows | undefined {
  const name = path.slice(path.lastIndexOf('.') + 1);
  if (!operand) return undefined;
  if (transparentTypes.has(name)) return rowsOfType(operand, context);
  if (propsOfComponentTypes.has(name))
    return operand.type === 'TSTypeQuery' ? context.propsOf?.(nameOf(operand.exprName) ?? '') : undefined;

  if (name === 'Partial' || name === 'Required') {
    const { rows, inherits } = rowsOfType(operand, context);
    return {
      rows: rows.map((row) => withOptional(row, name === 'Partial')),
      inherits: inherits.map((type) => `${name}<${type}>`),
    };
  }
  const names = keys && (name === 'Omit' || name === 'Pick') ? readKeys(keys, context, 0) : undefined;
  if (!names) return undefined;
  const { rows, inherits } = rowsOfType(operand, context);
  const isListed = (key: string): boolean => rows.some((row) => row.name === key);
  const rest = name === 'Pick' ? names.filter((key) => !isListed(key)) : names;
  const restType = rest.map((key) => `'${key}'`).join(' | ') || 'never';
  return {
    rows: rows.filter((row) => names.includes(row.name) === (name === 'Pick')),
    inherits:
      name === 'Pick' && rest.length === 0 ? [] : inherits.map((type) => `${name}<${type}, ${restType}>`),
  };
}

/** The keys in a union of string literals. It gives nothing unless the file tells them all. */
function readKeys(node: Node, context: TypeContext, depth: number): string[] | undefined {
  if (depth > deepestLookup / 2) return undefined;
  if (node.type === 'TSLiteralType')
    return node.literal.type === 'Literal' ? [String(node.literal.value)] : undefined;
  if (node.type === 'TSUnionType') {
    const parts = node.types.map((part) => readKeys(part, context, depth + 1));
    return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
  }
  if (node.type === 'TSTypeOperator' && node.operator === 'keyof') {
    const { rows, inherits } = rowsOfType(node.typeAnnotation, context);
    return inherits.length === 0 ? rows.map(({ name }) => name) : undefined;
  }
  const name = node.type === 'TSTypeReference' ? (nameOf(node.typeName) ?? '') : '';
  const argument = context.args?.get(name);
  if (argument) return readKeys(argument.node, argument.context, depth + 1);
  const [alias] = context.file.types.get(name) ?? [];
  return alias?.type === 'TSTypeAliasDeclaration'
    ? readKeys(alias.typeAnnotation, { ...context, script: undefined }, depth + 1)
    : undefined;
}
