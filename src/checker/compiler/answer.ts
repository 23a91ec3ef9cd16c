/**
 * Asks the checker about one declaration.
 * @module
 */
import type ts from 'typescript';
import type { Answer, Question } from '../questions.js';
import type { Task } from './contract.js';
import { inferMembers, type Tools } from './members.js';
import { functionAt, typedNodeOf, type AnyNode } from './nodes.js';

/** What the checker knows of the declaration at a node. */
export function* answerQuestion(question: Question, node: AnyNode, tools: Tools): Task<Answer> {
  if (question.wantsMembers) return { members: yield* inferMembers(node, tools) };
  const { program, enums, printer } = tools;
  const { checker } = program;

  const written = functionAt(node, enums);
  if (written) {
    const signature = yield* checker.getSignatureFromDeclaration(written as ts.SignatureDeclaration);
    return { signature: signature && (yield* printer.signature(signature, written)) };
  }

  const type = yield* checker.getTypeAtLocation(typedNodeOf(node, enums));
  const isAnnotated = node.type !== undefined && node.kind !== enums.SyntaxKind.AsExpression;
  const answer: Answer = {};
  if (question.wantsType && !isAnnotated) answer.type = yield* printer.type(type, node);
  // A method may be a property whose annotation is an alias, as in `close: Handler = () => {}`.
  const holdsFunction = node.initializer?.parameters !== undefined;
  if (question.wantsCalls || holdsFunction) {
    const calls = yield* checker.getSignaturesOfType(type, enums.SignatureKind.Call);
    if (calls.length > 0)
      answer.calls = yield* program.all(calls.map((call) => printer.signature(call, node)));
  }
  return answer;
}
