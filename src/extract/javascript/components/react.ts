/**
 * Tells React components from other values, and reads their props. A component is a function or a class that renders,
 * a value whose type says that it is one, or a call that wraps one.
 * @module
 */
import type { CallExpression, Class, Node } from 'oxc-parser';
import { wordSet } from '../../../model/collections.js';
import type { DocComment } from '../../../model/docs.js';
import { findTag } from '../../../model/symbols.js';
import { joinRows, noRows, withDefaults, type Rows } from '../../component-rows.js';
import { nameOf, pathOf, unwrap, type AnyFunction } from '../nodes.js';
import { defaultsOfObject, findPropsPattern, propsOfPattern } from './defaults.js';
import { calleeOf, deepestLookup, importsFrom, nodesIn, staticValueOf, type ScriptFile } from './file.js';
import { rowsOfPropTypes } from './prop-types.js';
import { propsInTags, readStyled, withConventionalType } from './react-props.js';
import { insideGeneric, rowsOfType, rowsOfTypeText, type TypeContext } from './types.js';

/** The generic types whose first argument is the props of a component. */
const componentTypes = wordSet(`
  FC VFC SFC FunctionComponent FunctionalComponent VoidFunctionComponent ComponentType ComponentClass
  ExoticComponent NamedExoticComponent ForwardRefExoticComponent
`);

/** The calls that make a component of whatever they are given. */
const wrappers = wordSet('forwardRef memo observer');

/** The calls that may take a component, and give something else. */
const otherCalls = wordSet('createContext createElement createRef useRef render');

/** Web frameworks give these names to the handlers of a route. */
const httpMethods = wordSet('GET HEAD POST PUT PATCH DELETE OPTIONS');

const elementType = /\b(?:JSX\.Element|ReactElement|ReactNode|ReactPortal)\b/;
const frameworkPackage = /^(?:p?react|react-native|react-dom|solid-js)(?:\/|$)/;

/** What is known of a value from around it. */
interface Surroundings {
  /** Set where a type, a wrapper or `propTypes` shows that it is a component. */
  isComponent?: boolean;
  /** The props that a type around it gives. They overrule the type of its parameter. */
  declared?: Rows;
  /** Set for an anonymous default export, which has no capital to show that it is one. */
  isAnonymous?: boolean;
  doc?: DocComment;
  depth: number;
}

/** The components of one file. */
export class ReactComponents {
  readonly #byName = new Map<string, Rows | undefined>();
  readonly #context: TypeContext;
  readonly #importsFramework: boolean;
  /** How many components are being read, each for the one before it. */
  #nesting = 0;

  constructor(private readonly file: ScriptFile) {
    this.#context = { file, table: 'props', propsOf: (name) => this.propsOf(name) };
    this.#importsFramework = importsFrom(file, frameworkPackage);
  }

  /** The props of a top-level value, or nothing if it is no component. */
  propsOf(name: string): Rows | undefined {
    if (this.#byName.has(name) || this.#nesting > deepestLookup) return this.#byName.get(name);
    // While this name is being read it counts as no component, so a cycle such as `A = memo(B), B = memo(A)` ends.
    this.#byName.set(name, undefined);
    const { values, symbols } = this.file;
    const node = values.get(name);
    this.#nesting++;
    const props = node && this.propsOfValue(name, node, symbols.get(name)?.doc);
    this.#nesting--;
    this.#byName.set(name, props);
    return props;
  }

  /** The props of a value, with what is assigned to `path.propTypes` and `path.defaultProps`. */
  propsOfValue(path: string, node: Node, doc: DocComment | undefined): Rows | undefined {
    const propTypes = this.file.assigned.get(`${path}.propTypes`);
    const tagged = findTag(doc, 'type')?.type ?? '';
    const [, typeName = '', argument] = /^(?:[\w$]+\.)?(\w+)<([^]+)>$/.exec(tagged) ?? [];
    const declared =
      argument && componentTypes.has(typeName) ? rowsOfTypeText(argument, this.#context) : undefined;
    const isComponent = (propTypes ?? declared ?? findTag(doc, 'component')) !== undefined;
    const found = this.#read(node, { isComponent, isAnonymous: path === 'default', declared, doc, depth: 0 });
    const props = found && withConventionalType(path, found, this.#context);
    return props && this.#withStatics(props, propTypes, this.file.assigned.get(`${path}.defaultProps`));
  }

  #withStatics(props: Rows, propTypes: Node | undefined, defaultProps: Node | undefined): Rows {
    const checked = rowsOfPropTypes(this.file, propTypes);
    // A name that is only destructured does not say whether it is required, and its validator does.
    const isChecked = new Set(checked.rows.map(({ name }) => name));
    const typed = props.rows.filter(({ type }) => type !== undefined);
    const untyped = props.rows.filter(({ type }) => type === undefined);
    const kept = untyped.filter((row) => !propTypes || row.default !== undefined || row.description);
    const joined = joinRows([{ ...props, rows: typed }, checked]);
    const named = kept.map(({ optional, ...row }) =>
      isChecked.has(row.name) || !optional ? row : { ...row, optional },
    );
    return withDefaults(joined, [...named, ...defaultsOfObject(this.file, defaultProps)]);
  }

  #read(node: Node, around: Surroundings): Rows | undefined {
    if (around.depth > deepestLookup) return undefined;
    const inner = { ...around, depth: around.depth + 1 };
    switch (node.type) {
      case 'VariableDeclarator':
        return this.#readTyped(node.init, node.id.typeAnnotation?.typeAnnotation, inner);
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
        return this.#readTyped(node.expression, node.typeAnnotation, inner);
      case 'FunctionDeclaration':
      case 'TSDeclareFunction':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.#readFunction(node, around);
      case 'ClassDeclaration':
      case 'ClassExpression':
        return this.#readClass(node, around);
      case 'CallExpression':
        return this.#readCall(node, inner);
      case 'TaggedTemplateExpression':
        return around.declared ?? readStyled(node.tag, node.typeArguments?.params[0], this.#context);
      case 'Identifier':
        return this.#readName(node.name, around);
      default:
        return around.declared;
    }
  }

  #readTyped(value: Node | null, type: Node | undefined, around: Surroundings): Rows | undefined {
    const declared = around.declared ?? this.#propsInType(type);
    const typed = declared ? { ...around, declared, isComponent: true } : around;
    return (value ? this.#read(value, typed) : undefined) ?? declared;
  }

  /** The props in a type such as `FC<Props> & { Item: typeof Item }`. */
  #propsInType(type: Node | undefined): Rows | undefined {
    if (type?.type === 'TSIntersectionType')
      return type.types.map((part) => this.#propsInType(part)).find(Boolean);
    if (type?.type === 'TSFunctionType') return this.#readFunction(type as Node as AnyFunction, { depth: 0 });
    if (type?.type !== 'TSTypeReference') return undefined;
    const name = nameOf(type.typeName.type === 'TSQualifiedName' ? type.typeName.right : type.typeName) ?? '';
    const [argument] = type.typeArguments?.params ?? [];
    if (name === 'MemoExoticComponent') return this.#propsInType(argument);
    const isOwnType = this.file.types.has(name);
    return componentTypes.has(name) && !isOwnType ? rowsOfType(argument, this.#context) : undefined;
  }

  #readName(name: string, { declared, isComponent }: Surroundings): Rows | undefined {
    const { values, imports } = this.file;
    const node = values.get(name);
    // A function that is only ever wrapped need not look like a component itself.
    const own =
      this.propsOf(name) ??
      (node && isComponent && 'params' in node ? this.#read(node, { isComponent, depth: 0 }) : undefined);
    if (declared) return withDefaults(declared, own?.rows.filter((row) => row.default !== undefined) ?? []);
    const isImported = imports.some((binding) => binding.name === name);
    return (
      own ??
      (isComponent && isImported ? { rows: [], inherits: [`ComponentProps<typeof ${name}>`] } : undefined)
    );
  }

  #readCall(call: CallExpression, around: Surroundings): Rows | undefined {
    const callee = calleeOf(call) ?? '';
    const [wrapped] = call.arguments;
    const made =
      readStyled(call.callee, call.typeArguments?.params[0], this.#context) ?? this.#readFactory(callee);
    if (made) return around.declared ?? made;
    if (!wrapped || otherCalls.has(callee)) return around.declared;
    const isWrapper = wrappers.has(callee) && (this.#importsFramework || callee === 'forwardRef');
    if (!isWrapper) {
      // Any function may wrap a component, as `connect(…)(List)` does. A callback must render to count as one.
      const value = unwrap(wrapped);
      const isCandidate =
        value.type === 'Identifier'
          ? isComponentName(value.name)
          : !('params' in value) || this.#renders(value);
      return (isCandidate ? this.#read(wrapped, around) : undefined) ?? around.declared;
    }
    const type = call.typeArguments?.params[callee === 'forwardRef' ? 1 : 0];
    const isProps = type !== undefined && type.type !== 'TSTypeQuery';
    const declared = around.declared ?? (isProps ? rowsOfType(type, this.#context) : undefined);
    return this.#read(wrapped, { ...around, declared, isComponent: true }) ?? declared ?? noRows();
  }

  /** The props of what a function of this file makes, if its return type is that of a component. */
  #readFactory(name: string): Rows | undefined {
    const declared = this.file.values.get(name);
    const factory = declared?.type === 'VariableDeclarator' ? declared.init : declared;
    return factory && 'returnType' in factory
      ? this.#propsInType(factory.returnType?.typeAnnotation)
      : undefined;
  }

  #readFunction(
    node: AnyFunction,
    { isComponent, isAnonymous, declared, doc }: Surroundings,
  ): Rows | undefined {
    const { script } = this.file;
    const returnsElement = node.returnType && elementType.test(script.code(node.returnType));
    // A component may only return its children or `null`, so in a file of components its capital is enough.
    const isLikely =
      node.body && !isAnonymous && (this.#importsFramework || /\.[jt]sx$/.test(script.source.path));
    const isFunctionOfProps = node.params.length <= 2 && (returnsElement || isLikely || this.#renders(node));
    if (!isComponent && !isFunctionOfProps) return undefined;

    const [first] = node.params;
    const parameter = first?.type === 'AssignmentPattern' ? first.left : first;
    const type =
      parameter && 'typeAnnotation' in parameter ? parameter.typeAnnotation?.typeAnnotation : undefined;
    const written = type ? rowsOfType(type, insideGeneric(node, this.#context)) : undefined;
    const typed = hasAny(declared) ? declared : written;
    const props = joinRows([typed ?? noRows(), propsInTags(doc, this.#context)]);
    const pattern = findPropsPattern(parameter, node.body);
    return withDefaults(props, propsOfPattern(this.file, pattern, hasAny(props)));
  }

  #readClass(node: Class, { isComponent, declared }: Surroundings): Rows | undefined {
    if (node.abstract) return undefined;
    const parent = node.superClass && pathOf(node.superClass);
    const render = node.body.body.find((member) => 'key' in member && nameOf(member.key) === 'render');
    const extendsReact =
      /^(?:Pure)?Component$/.test(parent?.at(-1) ?? '') &&
      (this.#importsFramework || parent?.[0] === 'React');
    const renders =
      parent &&
      render &&
      (this.#renders(render) || (this.#importsFramework && /Component$/.test(parent.join())));
    if (!isComponent && !extendsReact && !renders && !staticValueOf(node, 'propTypes')) return undefined;

    const typed =
      declared ?? rowsOfType(node.superTypeArguments?.params[0], insideGeneric(node, this.#context));
    return this.#withStatics(typed, staticValueOf(node, 'propTypes'), staticValueOf(node, 'defaultProps'));
  }

  /** Whether there is JSX in a node. The text is searched first, which is much faster than the tree. */
  #renders(node: Node): boolean {
    if (!mayHaveJsx(this.file.script.source.text.slice(node.start, node.end))) return false;
    for (const { type } of nodesIn(node)) if (type === 'JSXElement' || type === 'JSXFragment') return true;
    return false;
  }
}

/** A quick test that is true of all code with JSX in it. */
export function mayHaveJsx(code: string): boolean {
  return code.includes('</') || code.includes('/>');
}

/** JSX takes a name for a component only if it starts with a capital. One such as `MAX_SIZE` is a constant. */
export function isComponentName(name: string): boolean {
  return /^\p{Lu}/u.test(name) && !/^[A-Z\d]+_[A-Z\d_]+$/.test(name) && !httpMethods.has(name);
}

function hasAny(props: Rows | undefined): props is Rows {
  return props !== undefined && props.rows.length + props.inherits.length > 0;
}
