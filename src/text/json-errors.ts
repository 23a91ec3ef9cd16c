/**
 * Reads the errors of `JSON.parse`.
 * @module
 */
import { messageOf } from '../model/errors.js';
import { pattern } from './pattern.js';

/**
 * For a stray token, `JSON.parse` gives no position. It quotes the text around the token instead, with dots where it
 * has cut: `Unexpected token 'x', ..."format": x }" is not valid JSON`. This matches from the comma on.
 */
const afterToken = /(?<=^Unexpected token '(?<token>.)')/;
const quotedText = /(?<cutAtStart>\.{3})?"(?<quoted>.*)"(?:\.{3})?/;
const jsonExcerpt = pattern('s')`${afterToken}, ${quotedText} is not valid JSON$`;
/** An excerpt that is cut at its start has this many characters before the token. */
const charactersBeforeToken = 10;

/** An error's message without the text that it quotes, which may have many lines. */
export function withoutJsonExcerpt(message: string): string {
  return message.replace(jsonExcerpt, ' in JSON');
}

/** The line of a text at which parsing it failed, if the error tells. */
export function lineOfJsonError(error: unknown, text: string): number | undefined {
  const offset = offsetOfJsonError(messageOf(error), text);
  return offset === undefined ? undefined : text.slice(0, offset).split('\n').length;
}

function offsetOfJsonError(message: string, text: string): number | undefined {
  const { token = '', cutAtStart, quoted } = jsonExcerpt.exec(message)?.groups ?? {};
  if (quoted) return text.indexOf(quoted) + (cutAtStart ? charactersBeforeToken : quoted.indexOf(token));
  const position = /position (\d+)/.exec(message)?.[1];
  return position === undefined ? undefined : Number(position);
}
