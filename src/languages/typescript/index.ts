import type { Flavour } from '../../extract/javascript/oxc.js';
import { rules } from '../javascript/rules.js';
import type { LanguageSpec } from '../spec.js';

/** `a.d.ts`, or `a.d.css.ts`, which declares the types of `a.css`. */
const declarationFile = /\.d(?:\.[^./]+)?\.[cm]?ts$/i;

function flavourOf(path: string): Flavour {
  if (declarationFile.test(path)) return 'dts';
  return /\.tsx$/i.test(path) ? 'tsx' : 'ts';
}

/** TypeScript. */
export const language: LanguageSpec = {
  scriptOf: (path, text) => ({ code: text, flavour: flavourOf(path) }),
  rules,
};
