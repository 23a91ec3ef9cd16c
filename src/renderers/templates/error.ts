import { Script } from 'node:vm';
import ejs from 'ejs';
import { messageOf } from '../../model/errors.js';

/** A fault in a template. Its fields survive EJS, which rewrites `message` and `path` on the way out of each include. */
export class TemplateError extends Error {
  override name = 'TemplateError';

  constructor(
    readonly reason: string,
    /** Absolute. */
    readonly file: string,
    readonly line = 1,
  ) {
    super(reason);
  }
}

/** Locates an error that a running template threw. EJS has put the line and an excerpt before its message. */
export function runtimeError(error: unknown, file: string): TemplateError {
  if (error instanceof TemplateError) return error;
  const [, line, reason] = /^.*:(\d+)\n[^]*?\n\n([^]*)$/.exec(messageOf(error)) ?? [];
  return new TemplateError(reason ?? messageOf(error), file, Number(line ?? 1));
}

/** Locates an error in a template that does not compile, for which EJS gives no line. */
export function syntaxError(error: unknown, file: string, text: string): TemplateError {
  const reason = messageOf(error).split(' while compiling ejs', 1)[0] ?? '';
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
  const unclosed = /<%(?!%)(?:(?!%>)[^])*?(?:<%|$)/.exec(text);
  if (unclosed) return new TemplateError(reason, file, lineAt(unclosed.index));

  // The generated code notes its progress as `__line = 12`, and V8 tells the line in that code.
  const template = new (
    ejs as unknown as { Template: new (text: string) => { source: string; generateSource(): void } }
  ).Template(text);
  template.generateSource();
  try {
    new Script(`(function () {${template.source}})`, { filename: 'template' });
  } catch (located) {
    const failing = Number(/^template:(\d+)/.exec((located as Error).stack ?? '')?.[1] ?? 1);
    const before = template.source.split('\n').slice(0, failing);
    const mark = before.findLastIndex((line) => /^ *; __line = \d+$/.test(line));
    const inScriptlet = before.slice(mark + 1).filter((line) => !line.startsWith('    ; ')).length;
    const line = Number(/\d+/.exec(before[mark] ?? '1')?.[0]) + inScriptlet;
    return new TemplateError(messageOf(located), file, Math.min(line, lineAt(text.trimEnd().length)));
  }
  return new TemplateError(reason, file);
}
