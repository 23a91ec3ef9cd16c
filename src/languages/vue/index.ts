import { docOfVueMacros, readVueFile } from '../../extract/javascript/components/vue.js';
import { scriptOfComponent } from '../javascript/component.js';
import { componentRules } from '../javascript/rules.js';
import type { LanguageSpec } from '../spec.js';

/** Vue components. Their scripts are read, and what their markup says of slots and events. */
export const language: LanguageSpec = {
  scriptOf: (_, text) => scriptOfComponent(text, { readTables: readVueFile, findDoc: docOfVueMacros }),
  rules: componentRules,
};
