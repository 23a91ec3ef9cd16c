import { scriptOfComponent } from '../javascript/component.js';
import { componentRules } from '../javascript/rules.js';
import type { LanguageSpec } from '../spec.js';

/** Vue components, of which the scripts are read. */
export const language: LanguageSpec = {
  scriptOf: (_, text) => scriptOfComponent(text),
  rules: componentRules,
};
