import { pattern } from '../../text/pattern.js';
import { all, any, not, type Condition } from '../condition.js';
import { testFlag, testPlatform, type Flags } from '../flags.js';

/** A flag such as `BETA`, a platform test such as `os(iOS)` with its argument, or an operator. */
interface Token {
  name?: string;
  argument?: string;
  operator?: string;
}

const identifier = /[\p{L}_$][\p{L}\p{N}_$]*/u;
const argumentInParentheses = /\(([^()]*)\)/;
const operatorOrOther = /&&|\|\||\S/;
/** The groups are the fields of a {@link Token}. */
const token = pattern('guy')`\s*(?:(${identifier})${argumentInParentheses}?|(${operatorOrOther}))`;

/**
 * Evaluates the condition of an `#if` as far as the flags go. Gives nothing when it is malformed.
 * It is a recursive descent parser, in which `!` binds tightest and `||` loosest.
 */
export function readCondition(text: string, flags: Flags): Condition | undefined {
  const tokens = [...text.matchAll(token)].map(([, name, argument, operator]): Token => ({
    name,
    argument,
    operator,
  }));
  let next = 0;
  let isWellFormed = true;

  /** Skips an operator if it comes next, and tells whether it did. */
  function accept(operator: string): boolean {
    const isNext = tokens[next]?.operator === operator;
    if (isNext) next++;
    return isNext;
  }

  function parseOr(): Condition {
    const operands = [parseAnd()];
    while (accept('||')) operands.push(parseAnd());
    return any(...operands);
  }

  function parseAnd(): Condition {
    const operands = [parseOperand()];
    while (accept('&&')) operands.push(parseOperand());
    return all(...operands);
  }

  function parseOperand(): Condition {
    if (accept('!')) return not(parseOperand());
    if (accept('(')) {
      const inner = parseOr();
      if (!accept(')')) isWellFormed = false;
      return inner;
    }
    const { name, argument } = tokens[next] ?? {};
    next++;
    if (name === undefined) {
      isWellFormed = false;
      return false;
    }
    if (argument !== undefined) return testPlatform(flags, name, argument.trim());
    if (name === 'true' || name === 'false') return name === 'true';
    return testFlag(flags, name);
  }

  const condition = parseOr();
  return isWellFormed && next === tokens.length ? condition : undefined;
}
