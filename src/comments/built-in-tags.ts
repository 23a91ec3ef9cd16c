/**
 * The tags that docspout ships. `TagRow` says what each field means.
 * @module
 */
import { renderLayoutTag } from './layout/index.js';
import type { TagRow } from './tag-table.js';

/** Rows that differ only in their names, which have spaces between them. */
function each(names: string, shared: Omit<TagRow, 'tag'> = {}): TagRow[] {
  return names.split(' ').map((tag) => ({ tag, ...shared }));
}

const named = { syntax: 'named', needsName: true } as const;

const aboutSignatures: TagRow[] = [
  { tag: 'param', synonyms: ['arg', 'argument'], ...named, role: 'params', subject: 'code' },
  { tag: 'property', synonyms: ['prop'], ...named, role: 'properties' },
  {
    tag: 'typeParam',
    synonyms: ['template', 'typeparam', 'tparam'],
    ...named,
    role: 'typeParams',
    inherited: true,
  },
  { tag: 'returns', synonyms: ['return'], syntax: 'typed', role: 'returns', subject: 'code' },
  { tag: 'throws', synonyms: ['exception', 'throw'], syntax: 'typed', role: 'throws', inherited: true },
  { tag: 'yields', synonyms: ['yield'], syntax: 'typed', role: 'yields', inherited: true },
  { tag: 'extends', synonyms: ['augments'], syntax: 'typed', role: 'none', fills: 'extends' },
  { tag: 'implements', syntax: 'typed', role: 'none', fills: 'implements' },
  { tag: 'satisfies', syntax: 'typed', role: 'none' },
  { tag: 'this', syntax: 'typed' },
];

const declaration = { syntax: 'named', role: 'description' } as const;
const variable = { ...declaration, declares: 'variable', fitsTableRow: true } as const;
const loneDeclaration = { syntax: 'named', role: 'none', standsAlone: true } as const;

const declarations: TagRow[] = [
  { tag: 'member', synonyms: ['var'], ...variable, fills: 'type' },
  { tag: 'constant', synonyms: ['const'], ...variable, fills: 'type' },
  { tag: 'name', ...variable },
  { tag: 'function', synonyms: ['func', 'method'], ...declaration, declares: 'function' },
  { tag: 'namespace', ...declaration, declares: 'namespace' },
  { tag: 'interface', ...declaration, declares: 'interface' },
  { tag: 'mixin', ...declaration, declares: 'mixin' },
  { tag: 'typedef', ...loneDeclaration, declares: 'type', subject: 'code' },
  { tag: 'callback', ...loneDeclaration, declares: 'type', subject: 'code', needsName: true },
  { tag: 'event', ...loneDeclaration, declares: 'event' },
  { tag: 'import', role: 'none', standsAlone: true },
  {
    tag: 'type',
    syntax: 'typed',
    role: 'description',
    subject: 'code',
    fills: 'type',
    summarizes: true,
    fitsTableRow: true,
  },
  { tag: 'enum', syntax: 'typed', role: 'description' },
  { tag: 'class', synonyms: ['constructor'], role: 'description', declares: 'class' },
  { tag: 'memberof', synonyms: ['memberOf'], role: 'none' },
  ...each('alias lends constructs kind variation', { role: 'none' }),
];

const aboutFiles: TagRow[] = [
  { tag: 'module', syntax: 'named', role: 'description', subject: 'file', summarizes: true },
  {
    tag: 'file',
    synonyms: ['fileoverview', 'overview'],
    role: 'description',
    subject: 'file',
    summarizes: true,
  },
  { tag: 'packageDocumentation', syntax: 'modifier', role: 'description', subject: 'file' },
  { tag: 'license', subject: 'licence' },
  { tag: 'preserve', syntax: 'modifier', role: 'none', subject: 'licence' },
];

const prose: TagRow[] = [
  { tag: 'summary', role: 'summary', summarizes: true },
  { tag: 'description', synonyms: ['desc'], role: 'description', summarizes: true },
  { tag: 'classdesc', role: 'description', summarizes: true },
  { tag: 'remarks', role: 'description' },
  { tag: 'example', syntax: 'code', role: 'examples', subject: 'code', inherited: true },
  { tag: 'deprecated', role: 'deprecated', perOverload: true, fitsTableRow: true },
  { tag: 'see', label: 'See also', role: 'see', inherited: true, fitsTableRow: true },
  { tag: 'inheritDoc', synonyms: ['inheritdoc'], role: 'none' },
  ...each('privateRemarks category group', { role: 'none' }),
];

const facts: TagRow[] = [
  { tag: 'default', synonyms: ['defaultValue', 'defaultvalue'] },
  { tag: 'fires', synonyms: ['emits'], namesSymbol: true },
  ...each('listens mixes', { namesSymbol: true }),
  { tag: 'requires', synonyms: ['require'], namesSymbol: true },
  { tag: 'bugfix', label: 'Bug fix' },
  { tag: 'todo', label: 'To do' },
  { tag: 'os', syntax: 'list', label: 'Platforms' },
  { tag: 'screen', syntax: 'image', label: 'Screenshot' },
  ...each('since version author copyright note warning issue tutorial'),
  ...each('decorator borrows exports'),
  { tag: 'external', synonyms: ['host'] },
];

const modifier = { syntax: 'modifier' } as const;

const modifiers: TagRow[] = [
  { tag: 'private', ...modifier, hiddenUnless: 'private', perOverload: true },
  { tag: 'internal', ...modifier, hiddenUnless: 'internal', perOverload: true },
  { tag: 'ignore', synonyms: ['hidden'], ...modifier, hiddenUnless: 'ignored', perOverload: true },
  { tag: 'access', role: 'none' },
  { tag: 'api', label: 'api', fitsTableRow: true },
  ...each('public protected package global alpha beta experimental', modifier),
  ...each('abstract virtual override sealed readonly static async generator eventProperty', modifier),
  ...each('inner instance hideconstructor overload', { ...modifier, role: 'none' }),
];

/** These steer TypeDoc's layout, and say nothing to a reader. */
const typeDocDirectives: TagRow[] = [
  ...each('mergeModuleWith sortStrategy expandType preventExpand inlineType preventInline', { role: 'none' }),
  ...each('showCategories hideCategories showGroups hideGroups disableGroups', { ...modifier, role: 'none' }),
  ...each('expand inline useDeclaredType primaryExport', { ...modifier, role: 'none' }),
];

const block = { syntax: 'layout', render: renderLayoutTag } as const;

const layout: TagRow[] = [
  ...each('Title Title2 Title3 Title4 Title5 Title6 Usage Default', block),
  ...each('Bold Italic Crossover Quote Code Custom Date', block),
  ...each('Img Image', { ...block, imageOf: ({ extras }) => extras?.[0] }),
  { tag: 'Description', ...block, summarizes: true },
  { tag: 'Table', ...block, children: each('Column Row', block) },
  { tag: 'Object', ...block, children: each('Key', block) },
];

/** Every shipped row. */
export const builtInTags: readonly TagRow[] = [
  ...aboutSignatures,
  ...declarations,
  ...aboutFiles,
  ...prose,
  ...facts,
  ...modifiers,
  ...typeDocDirectives,
  ...layout,
];
