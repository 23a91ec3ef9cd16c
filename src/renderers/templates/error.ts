/**
 * Gives each fault in a template its file and line.
 * @module
 */
import { Script } from 'node:vm';
import { messageOf } from '../../model/errors.js';
import { loadEjs } from './ejs.js';

/** A fault in a template. Its fields survive EJS, which rewrites `message` and `path` on the way out of each include. */
export class TemplateError extends Error {
  override name = 'TemplateError';

  /** @param file The absolute path of the template. */
  constructor(
    readonly reason: string,
    readonly file: string,
    readonly line = 1,
  ) {
    super(reason);
  }
}

/** EJS puts `file:line`, an excerpt and a blank line before the message of an error. */
const rethrownMessage = /^.*:(?<line>\d+)\n[^]*?\n\n(?<reason>[^]*)$/;

/** A `<%` that meets another one, or the end, before its `%>`. */
const unclosedTag = /<%(?!%)(?:(?!%>)[^])*?(?:<%|$)/;

/** The code that EJS generates notes its progress through the template in lines of this form. */
const progressMark = /^ *; __line = \d+$/;

/** Locates an error that a running template threw. */
export function runtimeError(error: unknown, file: string): TemplateError {
  if (error instanceof TemplateError) return error;
  const { line = '1', reason = messageOf(error) } = rethrownMessage.exec(messageOf(error))?.groups ?? {};
  return new TemplateError(reason, file, Number(line));
}

/** Locates an error in a template that does not compile, for which EJS gives no line. */
export function syntaxError(error: unknown, file: string, text: string): TemplateError {
  const [reason = ''] = messageOf(error).split(' while compiling ejs', 1);
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
  const unclosed = unclosedTag.exec(text);
  if (unclosed) return new TemplateError(reason, file, lineAt(unclosed.index));

  // Compiled as a script, the generated code gives an error that names a line.
  const code = generateCode(text);
  try {
    new Script(`(function () {${code}})`, { filename: 'template' });
  } catch (located) {
    const codeLine = Number(/^template:(\d+)/.exec((located as Error).stack ?? '')?.[1] ?? 1);
    const line = Math.min(templateLineOf(code, codeLine), lineAt(text.trimEnd().length));
    return new TemplateError(messageOf(located), file, line);
  }
  return new TemplateError(reason, file);
}

/** The class behind `ejs.compile`, which the package's types leave out. */
interface EjsInternals {
  Template: new (text: string) => { source: string; generateSource(): void };
}

function generateCode(text: string): string {
  const template = new (loadEjs() as unknown as EjsInternals).Template(text);
  template.generateSource();
  return template.source;
}

/** The line of the template that a line of its generated code came from. */
function templateLineOf(code: string, codeLine: number): number {
  const linesSoFar = code.split('\n').slice(0, codeLine);
  const lastMark = linesSoFar.findLastIndex((line) => progressMark.test(line));
  const markedLine = Number(/\d+/.exec(linesSoFar[lastMark] ?? '1')?.[0]);
  // The later lines of a scriptlet are copied as they are, without the semicolon that starts each generated line.
  const scriptletLines = linesSoFar.slice(lastMark + 1).filter((line) => !line.startsWith('    ; '));
  return markedLine + scriptletLines.length;
}
