import { LookupError, Selection, type Side, showValue } from '@spanframe/kernels';
import { type RowSelector, type Slice, scalarVector, searchVector, type TemporalTag } from '@spanframe/vectors';
import { Index } from '../index/base-index.ts';

/** The times that a piece of text covers, both ends included. */
export interface TextSpan {
  readonly first: unknown;
  readonly last: unknown;
  /** Whether it is coarser than the labels, and so names a run of rows instead of one label. */
  readonly partial: boolean;
}

/** An index of times, in which text such as `'2024-03'` stands for all the times that it covers. */
export abstract class TemporalIndex<out T extends TemporalTag> extends Index<T> {
  /** What `text` covers, or `undefined` if it is not a time. */
  protected abstract spanOf(text: string): TextSpan | undefined;

  /** The rows of one label, or all those that coarser text covers. */
  override findLabel(label: unknown): number | RowSelector | undefined {
    const span = this.#span(label);
    if (!span?.partial) return super.findLabel(label);
    if (!this.isMonotonicIncreasing) {
      const rows = this.labels.ge(span.first).and(this.labels.le(span.last)).trueBits.positions();
      return rows.length > 0 ? rows : undefined;
    }
    const [start, end] = [this.#search(span.first, 'left'), this.#search(span.last, 'right')];
    return end === 0 || start === this.length ? undefined : { start, length: end - start, step: 1 };
  }

  /** Where a slice starts or ends. Text takes in all that it covers. */
  override sliceBound(label: unknown, side: Side): number {
    const span = this.#isSorted ? this.#span(label) : undefined;
    if (!span) return super.sliceBound(label, side);
    return this.#search((side === 'left') === this.isMonotonicIncreasing ? span.first : span.last, side);
  }

  /** The rows of a slice. In an unsorted index, a slice by text takes the rows between its ends, which must exist. */
  override findSlice(labels: Slice): RowSelector {
    const [from, to] = [this.#span(labels.start), this.#span(labels.stop)];
    const byText = (from || labels.start === null) && (to || labels.stop === null) && (from || to);
    if (!byText || labels.step !== 1 || this.#isSorted) return super.findSlice(labels);
    const absent = [labels.start, labels.stop].find((label) => label !== null && !this.has(label));
    if (absent) throw new LookupError(`slice: the unsorted index has no label ${showValue(absent)}. Sort it first.`);
    const inside = (from ? this.labels.ge(from.first) : this.notna()).and(to ? this.labels.le(to.last) : true);
    return new Selection(inside.trueBits);
  }

  get #isSorted(): boolean {
    return this.isMonotonicIncreasing || this.isMonotonicDecreasing;
  }

  #span(label: unknown): TextSpan | undefined {
    return typeof label === 'string' ? this.spanOf(label) : undefined;
  }

  #search(value: unknown, side: Side): number {
    return searchVector('slice', this.labels, scalarVector(value), side, !this.isMonotonicIncreasing)[0];
  }
}
