import { isMissing, isPlainObject, OptionError } from '@spanframe/kernels';
import {
  type ArrayInput,
  compare,
  heldVector,
  isListLike,
  missingVector,
  toDtype,
  toMask,
  tryUnify,
  type Vector,
} from '@spanframe/vectors';
import { clip } from '../series/clip.ts';
import type { ReplaceOptions } from '../series/replace.ts';
import { Series } from '../series/series.ts';
import { type Axis, isAcross } from './axis.ts';
import { DataFrame } from './data-frame.ts';
import { byColumn, changeEach } from './edit.ts';
import { alignFrames, operandsByColumn } from './operators.ts';

/** Fills missing values with one value, with a value for each column, or from the same cells of another frame. */
export function fillFrame(frame: DataFrame, value: unknown, options: { limit?: number }): DataFrame {
  const fillers = value instanceof DataFrame ? new Map(value.items()) : value;
  return changeEach(frame, fillers, (column, filler) => asSeries(frame, column).fillna(filler, options).values);
}

/** What `where` and `mask` do. A cell for which the condition has no answer counts as false. */
export function chooseCells(
  operation: 'where' | 'mask',
  frame: DataFrame,
  [condition, other]: [unknown, unknown],
  axis: Axis | undefined,
): DataFrame {
  if (isMissing(condition)) throw new OptionError(`${operation}: give a condition.`);
  const conditionAt = operandsByColumn(operation, frame, condition, false);
  const otherAt = operandsByColumn(operation, frame, other, acrossIfGiven(operation, axis));
  return frame.mapColumns((column, place) => {
    const holds = toMask(
      operation,
      conditionAt(place) ?? missingVector(toDtype('boolean'), frame.length),
      frame.length,
    );
    return column.where(operation === 'where' ? holds : holds.fillna(false).not(), otherAt(place));
  });
}

/** Pulls values in to bounds that hold for every cell, or are given by row, by column or by cell. */
export function clipFrame(frame: DataFrame, options: { lower?: unknown; upper?: unknown; axis?: Axis }): DataFrame {
  const across = acrossIfGiven('clip', options.axis);
  const [lower, upper] = [options.lower, options.upper].map((bound) => operandsByColumn('clip', frame, bound, across));
  return frame.mapColumns((column, place) => clip(column, lower(place), upper(place)));
}

/** The values of `frame`, and those of `other` where they are missing, under the labels and columns of both. */
export function combineFirst(frame: DataFrame, other: DataFrame): DataFrame {
  const [own, fallback] = alignFrames('combineFirst', frame, other, { sort: false });
  return own.mapColumns((column, place) => {
    const [a, b] = tryUnify([column, fallback.vectors[place]]) ?? [column, fallback.vectors[place]];
    return a.fillna(b);
  });
}

/** What `replace` does. An object may also give what to look for, or what to put, column by column. */
export function replaceInFrame(frame: DataFrame, from: unknown, to: unknown, options?: ReplaceOptions): DataFrame {
  const replace = (column: Vector, old: unknown, next: unknown) =>
    asSeries(frame, column).replace(old, next, options).values;
  const [olds, news] = [from, to].map((side) => (isMapping(side) ? byColumn(side) : undefined));
  // pandas' `replace(regex={...})`, in which the options have taken the place of the first argument.
  if (olds?.size === 1 && isMapping(olds.get('regex')) && !frame.has('regex'))
    return replaceInFrame(frame, olds.get('regex'), { regex: true });
  const isOptions = news && !options && [...news.keys()].every((key) => key === 'regex' && !frame.has(key));
  if (olds && (to === undefined || isOptions)) {
    const nested = [...olds.values()].map(isMapping);
    if (!nested.includes(true)) return frame.mapColumns((column) => replace(column, from, to));
    if (nested.includes(false)) throw new OptionError('replace: give a mapping for each column, or one for all.');
    return changeEach(frame, olds, (column, mapping) => replace(column, mapping, to));
  }
  return frame.mapColumns((column, place) => {
    const name = frame.columns[place];
    if (olds?.has(name) === false || news?.has(name) === false) return column;
    return replace(column, olds ? olds.get(name) : from, news ? news.get(name) : to);
  });
}

/** Whether each value is in a list or in its column's list, or equals that of a Series or frame under its labels. */
export function cellsAmong(frame: DataFrame, values: unknown): DataFrame {
  if (values instanceof Series || values instanceof DataFrame) {
    const operandAt = operandsByColumn('isin', frame, values, false);
    return frame.mapColumns((column, place) => {
      const operand = heldVector(operandAt(place))?.decoded();
      return operand ? compare('eq', column, operand).fillna(false) : column.isin([]);
    });
  }
  const lists = byColumn(values);
  // An iterator can be read only once.
  const all = isListLike(values) ? (heldVector(values) ?? [...values]) : values;
  return frame.mapColumns((column, place) =>
    column.isin((lists ? (lists.get(frame.columns[place]) ?? []) : all) as ArrayInput),
  );
}

function isMapping(value: unknown): boolean {
  return isPlainObject(value) || value instanceof Map;
}

function acrossIfGiven(operation: string, axis: Axis | undefined): boolean | undefined {
  return axis === undefined ? undefined : isAcross(operation, axis);
}

function asSeries({ index }: DataFrame, column: Vector): Series {
  return new Series(column, { index });
}
