// Compares the props in api.json with those that react-docgen-typescript or vue-component-meta finds.
// Usage: node scripts/compare-components.js react|vue ROOT [PEER.json]
//
// Install the peers with `npm ci --prefix bench`. ROOT needs src/index.ts, a tsconfig.json and its own dependencies,
// and must not lie in a node_modules. The peers are slow, so PEER.json keeps their answer for the next run.
// Only own props count, which are those that ROOT declares. Texts are compared without their line breaks, and
// defaults without their quotes. A default that the peer lacks is no difference.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from '../dist/index.js';

const requirePeer = createRequire(new URL('../bench/package.json', import.meta.url));
const [framework, root, peerFile] = process.argv.slice(2);
const entry = 'src/index.ts';
const tsconfig = resolve(root, 'tsconfig.json');
const isOwn = (file) => !file.includes('node_modules');

// It must be the same copy that the peer loads.
const ts = createRequire(requirePeer.resolve('react-docgen-typescript'))('typescript');

/** The peers read one file at a time. This gives each value that the entry exports, with its file and its name there. */
function exportsOf(program) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(resolve(root, entry)));
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const file = symbol.valueDeclaration?.getSourceFile().fileName;
    const isCandidate = file && isOwn(file) && /^[A-Z]/.test(exported.name);
    return isCandidate ? { name: exported.name, file, original: symbol.name } : [];
  });
}

function readReactPeer() {
  const { config } = ts.readConfigFile(tsconfig, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve(root));
  const program = ts.createProgram([resolve(root, entry)], options);
  const parser = requirePeer('react-docgen-typescript').withCompilerOptions(options, {
    savePropValueAsString: true,
    componentNameResolver: (symbol) => symbol.getName(),
  });
  return exportsOf(program).flatMap(({ name, file, original }) => {
    let found;
    try {
      found = parser.parseWithProgramProvider(file, () => program);
    } catch (error) {
      console.log(`The peer fails on ${name}: ${error.message}`);
      return [];
    }
    const all = Object.values(found.find(({ displayName }) => displayName === original)?.props ?? {});
    const own = all.filter(({ declarations = [] }) => declarations.some(({ fileName }) => isOwn(fileName)));
    const props = own.map(({ name, description, required, defaultValue }) => ({
      name,
      required,
      // This peer leaves the tags in the text.
      text: description.replace(/(?:^|\n)@[^]*/, ''),
      value: defaultValue?.value,
      isHidden: /^@(?:internal|ignore|private)\b/m.test(description),
    }));
    return { name, props };
  });
}

function readVuePeer() {
  const checker = requirePeer('vue-component-meta').createChecker(tsconfig);
  return exportsOf(checker.getProgram()).flatMap(({ name, file, original }) => {
    let meta;
    try {
      meta = checker.getComponentMeta(file, original);
    } catch (error) {
      console.log(`The peer fails on ${name}: ${error.message}`);
      return [];
    }
    const own = meta.props.filter(
      (prop) => !prop.global && prop.getDeclarations().some(({ file }) => isOwn(file)),
    );
    const props = own.map(({ name, description, required, default: value, tags }) => ({
      name,
      required,
      text: description,
      value,
      isHidden: tags.some((tag) => ['internal', 'ignore', 'private'].includes(tag.name)),
    }));
    const namesOf = (rows) => rows.map((row) => ({ name: row.name }));
    return { name, props, events: namesOf(meta.events), slots: namesOf(meta.slots) };
  });
}

function readPeer() {
  if (peerFile && existsSync(peerFile)) return JSON.parse(readFileSync(peerFile, 'utf8'));
  const components = framework === 'vue' ? readVuePeer() : readReactPeer();
  if (peerFile) writeFileSync(peerFile, JSON.stringify(components));
  return components;
}

/** Our components by each of their public names. */
async function readOurs() {
  const out = mkdtempSync(join(tmpdir(), 'docspout-'));
  await build({ root: resolve(root), entry, pages: 'api', format: 'json', out, cache: false });
  const { modules, symbols } = JSON.parse(readFileSync(join(out, 'api.json'), 'utf8'));
  rmSync(out, { recursive: true });
  const byId = new Map(
    symbols.map(({ id, declarations }) => [id, declarations.find((each) => each.component)]),
  );
  return new Map(
    modules.flatMap(({ exports }) => exports).map(({ name, symbol }) => [name, byId.get(symbol)?.component]),
  );
}

const plainText = (text = '') =>
  text
    .replace(/\{@link ([^}]*?) ?\}/g, '{@link $1}')
    .replace(/\s+/g, ' ')
    .trim();
const plainValue = (value) =>
  String(value)
    .replace(/['"`\s]/g, '')
    .replace(/,(?=[\]}])/g, '');

function differenceOf(theirs, ours) {
  if (!ours) return 'missing';
  if (theirs.required === (ours.optional === true)) return `required is ${theirs.required} there`;
  if (plainText(theirs.text) !== plainText(ours.description))
    return `text: ${JSON.stringify(ours.description)} against ${JSON.stringify(theirs.text)}`;
  if (theirs.value !== undefined && plainValue(theirs.value) !== plainValue(ours.default))
    return `default: ${ours.default} against ${theirs.value}`;
  return undefined;
}

function report(label, differences) {
  const wrong = differences.filter(Boolean);
  const same = differences.length - wrong.length;
  if (differences.length === 0) return;
  for (const line of wrong) console.log(line);
  console.log(
    `${label}: ${same} of ${differences.length} (${((100 * same) / differences.length).toFixed(1)}%)`,
  );
}

const ours = await readOurs();
const components = readPeer().filter(({ props }) => props.length > 0);
const findRow = (component, table, name) =>
  ours.get(component.name)?.[table]?.find((row) => row.name === name);

for (const table of ['events', 'slots']) {
  const missing = components.flatMap((component) =>
    (component[table] ?? []).map(({ name }) =>
      findRow(component, table, name) ? '' : `${component.name} lacks ${name}`,
    ),
  );
  report(`Names of ${table}`, missing);
}
const differences = components.flatMap((component) =>
  component.props
    .filter(({ isHidden }) => !isHidden)
    .map((prop) => {
      const difference = differenceOf(prop, findRow(component, 'props', prop.name));
      return difference && `${component.name}.${prop.name}: ${difference}`;
    }),
);
report(`Own props of ${components.length} components`, differences);
