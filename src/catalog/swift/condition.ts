import { all, any, not, type Condition } from '../condition.js';
import { testFlag, testPlatform, type Flags } from '../flags.js';

const token = /\s*(?:([\p{L}_$][\p{L}\p{N}_$]*)(?:\(([^()]*)\))?|(&&|\|\||\S))/guy;

/** Evaluates the condition of an `#if` as far as the flags go. Gives nothing when it is malformed. */
export function readCondition(text: string, flags: Flags): Condition | undefined {
  const tokens = [...text.matchAll(token)];
  let at = 0;
  let isSound = true;

  function take(operator: string): boolean {
    const isNext = tokens[at]?.[3] === operator;
    if (isNext) at++;
    return isNext;
  }

  function series(operator: string, operand: () => Condition): Condition[] {
    const operands = [operand()];
    while (take(operator)) operands.push(operand());
    return operands;
  }

  const disjunction = (): Condition => any(...series('||', () => all(...series('&&', term))));

  function term(): Condition {
    if (take('!')) return not(term());
    if (take('(')) {
      const inner = disjunction();
      isSound &&= take(')');
      return inner;
    }
    const [, name, argument] = tokens[at++] ?? [];
    if (name === undefined) return (isSound = false);
    if (argument !== undefined) return testPlatform(flags, name, argument.trim());
    return name === 'true' || (name !== 'false' && testFlag(flags, name));
  }

  const condition = disjunction();
  return isSound && at === tokens.length ? condition : undefined;
}
