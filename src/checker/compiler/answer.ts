/**
 * Asks the checker about one declaration.
 * @module
 */
import type ts from 'typescript';
import type { Answer, Question } from '../questions.js';
import { inferMembers, type Tools } from './members.js';
import { functionAt, typedNodeOf, type AnyNode } from './nodes.js';

/** What the checker knows of the declaration at a node. */
export function answerQuestion(question: Question, node: AnyNode, tools: Tools): Answer {
  if (question.wantsMembers) return { members: inferMembers(node, tools) };
  const { program, enums, printer } = tools;
  const { checker } = program;

  const written = functionAt(node, enums);
  if (written) {
    const signature = checker.getSignatureFromDeclaration(written as ts.SignatureDeclaration);
    return { signature: signature && printer.signature(signature, written) };
  }

  const type = checker.getTypeAtLocation(typedNodeOf(node, enums));
  const isAnnotated = node.type !== undefined && node.kind !== enums.SyntaxKind.AsExpression;
  const answer: Answer = {};
  if (question.wantsType && !isAnnotated) answer.type = printer.type(type, node);
  // A method may be a property whose annotation is an alias, as in `close: Handler = () => {}`.
  const holdsFunction = node.initializer?.parameters !== undefined;
  if (question.wantsCalls || holdsFunction) {
    const calls = checker.getSignaturesOfType(type, enums.SignatureKind.Call);
    if (calls.length > 0) answer.calls = calls.map((call) => printer.signature(call, node));
  }
  return answer;
}
