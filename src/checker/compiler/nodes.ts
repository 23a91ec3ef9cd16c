/**
 * Finds a symbol of the model in the compiler's syntax tree.
 * @module
 */
import type ts from 'typescript';
import { createOffsetFinder } from '../../model/location.js';
import type { Question } from '../questions.js';
import type { Enums } from './contract.js';

/** A node, with the fields that are read here. Each kind of node has only some of them. */
export interface AnyNode extends ts.Node {
  name?: AnyNode;
  text?: string;
  type?: AnyNode;
  initializer?: AnyNode;
  expression?: AnyNode;
  left?: AnyNode;
  right?: AnyNode;
  parameters?: readonly AnyNode[];
  modifiers?: readonly AnyNode[];
  heritageClauses?: readonly { token: ts.SyntaxKind; types: readonly AnyNode[] }[];
  types?: readonly AnyNode[];
  typeName?: AnyNode;
  typeArguments?: readonly AnyNode[];
}

/** Makes a function that gives the declaration that a question is about. One that only a comment declares has none. */
export function createNodeFinder(
  source: ts.SourceFile,
  { SyntaxKind }: Enums,
): (question: Question) => AnyNode | undefined {
  // The compiler's own table of lines counts more characters as line ends than the model does.
  const offsetOf = createOffsetFinder(source.text);

  return ({ name, loc }) => {
    const end = offsetOf(loc.end);
    const node = innermostAround(source, offsetOf(loc.start), end);
    // The two parsers may disagree on whether a `;` or a `,` belongs to a member.
    if (node === source || node.end - end > 1) return undefined;
    if (node.kind === SyntaxKind.ExpressionStatement) return node.expression;
    const pattern = node.name?.kind;
    const isPattern =
      pattern === SyntaxKind.ObjectBindingPattern || pattern === SyntaxKind.ArrayBindingPattern;
    return isPattern && node.name ? findNamed(node.name, name) : node;
  };
}

function innermostAround(outer: ts.Node, start: number, end: number): AnyNode {
  const inner = outer.forEachChild((child) => (child.pos <= start && child.end >= end ? child : undefined));
  return inner ? innermostAround(inner, start, end) : outer;
}

/** The element of a destructuring pattern that declares a name. */
function findNamed(node: AnyNode, name: string): AnyNode | undefined {
  return node.name?.text === name ? node : node.forEachChild((child) => findNamed(child, name));
}

/** The function that is written out at a declaration, unless an annotation or a cast gives it another type. */
export function functionAt(node: AnyNode, enums: Enums): AnyNode | undefined {
  const { SyntaxKind } = enums;
  if (node.parameters) return node;
  const passesValueOn =
    node.kind === SyntaxKind.ParenthesizedExpression ||
    node.kind === SyntaxKind.SatisfiesExpression ||
    node.kind === SyntaxKind.ExportAssignment;
  if (passesValueOn) return node.expression && functionAt(node.expression, enums);
  const value = node.type ? undefined : (node.initializer ?? assignedValueOf(node, enums));
  return value && functionAt(value, enums);
}

/** The node whose type is that of a declaration: `exports.size` in `exports.size = 1`. */
export function typedNodeOf(node: AnyNode, enums: Enums): AnyNode {
  if (node.kind === enums.SyntaxKind.ExportAssignment) return node.expression ?? node;
  return (assignedValueOf(node, enums) && node.left) ?? node;
}

function assignedValueOf(node: AnyNode, { SyntaxKind }: Enums): AnyNode | undefined {
  if (node.kind !== SyntaxKind.BinaryExpression) return undefined;
  return (node as ts.BinaryExpression).operatorToken.kind === SyntaxKind.EqualsToken ? node.right : undefined;
}
