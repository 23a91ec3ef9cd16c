// Counts the public functions, variables and members that have a type other than `any` in TypeDoc's JSON, and says
// which of them have none in our api.json. What another package declares is left out.
// Usage: node scripts/compare-typedoc-types.js ROOT TYPEDOC.json [COMPILER | written]
//
// Make the JSON as for compare-typedoc.js. COMPILER is a value for the `typescript` option, such as a package's path.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from '../dist/index.js';

const kinds = {
  module: 2,
  namespace: 4,
  variable: 32,
  function: 64,
  property: 1024,
  method: 2048,
  accessor: 262144,
};
const typedKinds = [kinds.variable, kinds.function, kinds.property, kinds.method, kinds.accessor];

const [root, typedocFile, compiler] = process.argv.slice(2);
const api = await buildApi();
const byId = new Map();
const scores = { 'functions and variables': [], 'own members': [], 'inherited members': [] };

async function buildApi() {
  const out = mkdtempSync(join(tmpdir(), 'docspout-'));
  const types = compiler === 'written' ? { types: 'written' } : { types: 'inferred', typescript: compiler };
  try {
    const options = { root: resolve(root), out, pages: 'api', format: 'json', cache: false, ...types };
    const { diagnostics } = await build(options);
    for (const { code, message } of diagnostics) if (code === 'checker-failed') console.log(message);
    return JSON.parse(readFileSync(join(out, 'api.json'), 'utf8'));
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}

function index(node) {
  byId.set(node.id, node);
  node.members?.forEach(index);
}

/** Whether TypeDoc gives a reflection a type, or for a function a return type, that says something. */
function hasTheirType({ kind, type, signatures, getSignature, setSignature, sources }) {
  const isOwn = sources?.some(({ fileName }) => !fileName.includes('node_modules/'));
  const types = [type, getSignature?.type, setSignature?.parameters?.[0]?.type];
  types.push(...(signatures ?? []).map((signature) => signature.type));
  return isOwn && typedKinds.includes(kind) && types.some((each) => each && each.name !== 'any');
}

/** An object whose keys all have a type has one too, and so has a class that is a variable's value. */
function hasOurType({ declarations, members = [] }) {
  const isTyped = ({ kind, type, returns, params, modifiers }) =>
    kind === 'class' || (type ?? returns?.type ?? (modifiers?.includes('set') && params[0]?.type));
  const isValue = ({ kind }) => kind === 'variable' || kind === 'property';
  const values = declarations.filter(({ kind }) => kind !== 'interface' && kind !== 'type');
  return values.some(isTyped) || (values.some(isValue) && members.length > 0 && members.every(hasOurType));
}

/** What a module exports under a name, or a symbol's own or inherited member of that name. */
function childrenOf(node, name) {
  const exported = (node.exports ?? []).filter((each) => each.name === name);
  const ancestors = (node.inherited ?? []).filter(({ names }) => names.includes(name));
  const owners = [node, ...ancestors.map(({ from }) => byId.get(from))];
  return [
    ...exported.flatMap(({ symbol, module }) => byId.get(symbol ?? module) ?? []),
    ...owners.flatMap(({ members = [] }) => members.filter((member) => member.name === name)),
  ];
}

function compareChildren(owner, nodes, prefix) {
  for (const child of owner.children ?? []) {
    // TypeDoc calls `[Symbol.iterator]` `[iterator]`.
    const names = new Set([child.name, child.name.replace('[', '[Symbol.')]);
    const found = nodes.flatMap((node) => [...names].flatMap((name) => childrenOf(node, name)));
    if (hasTheirType(child)) {
      const isTyped = found.some((node) => node.declarations && hasOurType(node));
      scores[scoreOf(child)].push({ name: prefix + child.name, isTyped, isFound: found.length > 0 });
    }
    compareChildren(child, found, `${prefix}${child.name}.`);
  }
}

function scoreOf({ kind, inheritedFrom }) {
  if (kind === kinds.variable || kind === kinds.function) return 'functions and variables';
  return inheritedFrom ? 'inherited members' : 'own members';
}

/** Our module that has the most of the names of one of TypeDoc's, and the fewest others. */
function findModule({ children = [] }) {
  const names = new Set(children.map(({ name }) => name));
  const likeness = ({ exports }) => exports.reduce((sum, { name }) => sum + (names.has(name) ? 1 : -1), 0);
  return api.modules.toSorted((a, b) => likeness(b) - likeness(a))[0];
}

function report(label, results) {
  const typed = results.filter(({ isTyped }) => isTyped).length;
  console.log(`${label}: ${typed} of ${results.length} (${((100 * typed) / results.length).toFixed(2)}%)`);
}

[...api.modules, ...api.symbols].forEach(index);
const project = JSON.parse(readFileSync(typedocFile, 'utf8'));
const modules = project.children.filter(({ kind }) => kind === kinds.module);
for (const module of modules.length > 0 ? modules : [project])
  compareChildren(module, [findModule(module)], `${module.name}: `);

const all = Object.values(scores).flat();
report('all', all);
for (const [label, results] of Object.entries(scores)) if (results.length > 0) report(label, results);
for (const { name, isTyped, isFound } of all)
  if (!isTyped) console.log(`  ${isFound ? 'no type' : 'missing'} ${name}`);
