import { OptionError, ParseError, showValue, suggestion } from '@spanframe/kernels';
import type { ArrayInput, Vector } from '@spanframe/vectors';

/** A function of a column and of some more operands, of which it takes at least `least`. */
interface ExpressionFunction {
  readonly least?: number;
  readonly call: (column: Vector, ...rest: never[]) => Vector;
}

const FUNCTIONS: Readonly<Record<string, ExpressionFunction>> = {
  abs: { call: (column) => column.abs() },
  between: { call: (column, low: unknown, high: unknown) => column.ge(low).and(column.le(high)) },
  fillna: { call: (column, value: unknown) => column.fillna(value) },
  isin: { call: (column, values: ArrayInput) => column.isin(values) },
  isna: { call: (column) => column.isna() },
  notna: { call: (column) => column.notna() },
  round: { least: 1, call: (column, decimals: number) => column.round(decimals) },
  sqrt: { call: (column) => column.pow(0.5) },
};

/** The function of an expression called `name`, after checking that it takes `count` operands. */
export function findFunction(name: string, count: number): (column: Vector, ...rest: unknown[]) => Vector {
  if (!Object.hasOwn(FUNCTIONS, name)) {
    const names = Object.keys(FUNCTIONS);
    throw new ParseError(
      `There is no function ${showValue(name)}.${suggestion(name, names) || ` Use ${names.join(', ')}.`}`,
    );
  }
  const { call, least = call.length } = FUNCTIONS[name];
  if (count >= least && count <= call.length) return call as never;
  throw new OptionError(
    `${name} takes ${least < call.length ? `${least} or ` : ''}${call.length} operands, not ${count}.`,
  );
}
