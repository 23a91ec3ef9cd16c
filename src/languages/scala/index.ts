import { modules } from '../java/modules.js';
import type { LanguageSpec } from '../spec.js';
import { syntax } from './syntax.js';

/** Scala. */
export const language: LanguageSpec = { syntax, rules: { family: 'java', capitalizesTypes: true, modules } };
