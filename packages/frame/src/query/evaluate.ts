import {
  DtypeError,
  isPlainObject,
  LookupError,
  OptionError,
  Selection,
  SpanframeError,
  showValue,
  suggestion,
} from '@spanframe/kernels';
import {
  broadcast,
  heldVector,
  isListLike,
  operate,
  operateUnary,
  scalarVector,
  toMask,
  Vector,
  vectorOrScalar,
} from '@spanframe/vectors';
import { toColumn } from '../frame/build-frame.ts';
import { columnOrLevel } from '../frame/columns.ts';
import type { DataFrame } from '../frame/data-frame.ts';
import { Series } from '../series/series.ts';
import { findFunction } from './functions.ts';
import { parseStatements } from './parse.ts';
import type { Expression, Infix, Step } from './syntax.ts';
import { errorAt } from './tokens.ts';

/** The values that an expression names with `@`. */
export type ExpressionParameters = Readonly<Record<string, unknown>>;

/** What `eval` gives for the expression `E`: a frame if it starts with an assignment, and a Series otherwise. */
export type Evaluated<E extends string> = string extends E
  ? Series | DataFrame
  : E extends `${infer Head}=${infer Rest}`
    ? Rest extends `=${string}`
      ? Series
      : Head extends `${string}${'<' | '>' | '!' | "'" | '"'}${string}`
        ? Series
        : DataFrame
    : Series;

/** All that an expression can reach. */
interface Scope {
  readonly operation: string;
  readonly source: string;
  readonly frame: DataFrame;
  readonly parameters: ExpressionParameters;
}

/** The rows for which an expression is true. */
export function queryFrame(frame: DataFrame, source: string, parameters: ExpressionParameters = {}): DataFrame {
  const scope = { operation: 'query', source, frame, parameters: checkParameters('query', parameters) };
  const [{ expression }] = parseStatements('query', source);
  const result = toColumn('query', evaluate(scope, expression), frame.index);
  return frame.pick(new Selection(toMask('query', result, frame.length).trueBits));
}

/** The value of an expression for each row; or, for assignments, the frame with those columns. */
export function evalFrame(frame: DataFrame, source: string, parameters: ExpressionParameters = {}): Series | DataFrame {
  checkParameters('eval', parameters);
  let result = frame;
  for (const { target, expression } of parseStatements('eval', source)) {
    const values = toColumn(
      'eval',
      evaluate({ operation: 'eval', source, frame: result, parameters }, expression),
      frame.index,
    );
    if (target === null)
      return new Series(values, { index: frame.index, name: expression.kind === 'column' ? expression.name : null });
    result = result.assign(new Map([[target, values]]));
  }
  return result;
}

function checkParameters(operation: string, parameters: ExpressionParameters): ExpressionParameters {
  if (isPlainObject(parameters)) return parameters;
  throw new OptionError(`${operation}: expected an object of parameters, not ${showValue(parameters)}.`);
}

/** A vector with a row for each row of the frame, a list, or a single value. */
function evaluate(scope: Scope, node: Expression): unknown {
  const all = (nodes: readonly Expression[]) => nodes.map((own) => evaluate(scope, own));
  switch (node.kind) {
    case 'value':
      return node.value;
    case 'column':
      return located(scope, node, () => readColumn(scope, node.name));
    case 'parameter':
      return located(scope, node, () => readParameter(scope, node.name));
    case 'list':
      return all(node.items);
    case 'prefix': {
      const operand = evaluate(scope, node.operand);
      return located(scope, node, () => onColumn(operand, (column) => operateUnary(node.operator, column)));
    }
    case 'call': {
      const call = located(scope, node, () => findFunction(node.name, node.operands.length));
      const [first, ...rest] = all(node.operands);
      const column = rest.some((own) => own instanceof Vector)
        ? broadcast(vectorOrScalar(first), scope.frame.length)
        : first;
      return located(scope, node, () => onColumn(column, (own) => call(own, ...rest)));
    }
    case 'chain':
      return node.steps.reduce(
        (left, step) => applyStep(scope, step, left, evaluate(scope, step.operand)),
        evaluate(scope, node.first),
      );
    case 'comparison': {
      // `a < b < c` is `a < b and b < c`.
      const operands = all([node.first, ...node.steps.map(({ operand }) => operand)]);
      const results = node.steps.map((step, at) => applyStep(scope, step, operands[at], operands[at + 1]));
      return results.reduce((left, right) => applyInfix('and', left, right));
    }
  }
}

function applyStep(scope: Scope, step: Step, left: unknown, right: unknown): unknown {
  const { operation, frame } = scope;
  const membership = step.operator === 'in' || step.operator === 'not in';
  // A Series lines up with the rows, except where it is the list to look in.
  const aligned = (operand: unknown) => (heldVector(operand) ? toColumn(operation, operand, frame.index) : operand);
  return located(scope, step, () => applyInfix(step.operator, aligned(left), membership ? right : aligned(right)));
}

function applyInfix(operator: Infix, left: unknown, right: unknown): unknown {
  const isList = (operand: unknown) => isListLike(operand) && !(operand instanceof Vector);
  const equality = operator === 'eq' || operator === 'ne';
  // As in pandas, comparing with a list asks whether a value is in it.
  if (operator === 'in' || operator === 'not in' || (equality && (isList(left) || isList(right)))) {
    const [value, list] = isList(left) && !isList(right) ? [right, left] : [left, right];
    const negated = operator === 'not in' || operator === 'ne';
    return onColumn(value, (column) => {
      const among = column.isin(isListLike(list) ? list : [list]);
      return negated ? among.not() : among;
    });
  }
  if (right instanceof Vector && !(left instanceof Vector)) return operate(operator, right, left, true);
  return onColumn(left, (column) => operate(operator, column, right));
}

/** Applies a function of columns to an operand, which stays a single value if it is one. */
function onColumn(operand: unknown, change: (column: Vector) => Vector): unknown {
  if (operand instanceof Series) return operand.withValues(change(operand.values));
  if (isListLike(operand)) return change(vectorOrScalar(operand));
  const result = change(scalarVector(operand));
  const exact = result.get(0, { bigint: true });
  return typeof exact === 'bigint' && Number.isSafeInteger(Number(exact)) ? Number(exact) : exact;
}

function readColumn({ operation, frame }: Scope, name: string): Vector {
  if (frame.has(name)) return frame.col(name).values;
  return name === 'index' && !frame.index.names.includes(name)
    ? frame.index.values
    : columnOrLevel(operation, frame, name);
}

function readParameter({ operation, parameters }: Scope, name: string): unknown {
  if (!Object.hasOwn(parameters, name))
    throw new LookupError(
      `${operation}: there is no parameter ${showValue(name)}.${suggestion(name, Object.keys(parameters))}`,
    );
  const value = parameters[name];
  if (typeof value === 'function')
    throw new DtypeError(`${operation}: the parameter ${showValue(name)} is a function.`);
  return value;
}

/** Adds the position of a node to any error of ours. */
function located<R>({ source }: Scope, { at }: { readonly at: number }, work: () => R): R {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SpanframeError)) throw error;
    throw errorAt(error.constructor as new (message: string) => SpanframeError, error.message, source, at);
  }
}
