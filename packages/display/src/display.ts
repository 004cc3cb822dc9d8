import { type DataFrame, getDisplayOptions, type Series } from '@spanframe/frame';
import { inspectAsText } from '@spanframe/kernels';
import type { TableOptions } from './table/table-model.ts';
import { toHtml } from './table/to-html.ts';

/** The forms of one output, by MIME type. */
export type MimeBundle = { 'text/html': string; 'text/plain': string };

/** A table that a notebook shows when it is the value of a cell: Deno's kernel and IJavascript both know it. */
export class NotebookTable {
  /** The table as HTML and as text. */
  readonly bundle: MimeBundle;

  static {
    inspectAsText(NotebookTable);
    Object.defineProperty(NotebookTable.prototype, Symbol.for('Jupyter.display'), {
      value: NotebookTable.prototype._toMime,
    });
  }

  /** Use {@link display}. */
  constructor(bundle: MimeBundle) {
    this.bundle = bundle;
  }

  /** The bundle, under the name that IJavascript asks for. */
  _toMime(): MimeBundle {
    return this.bundle;
  }

  /** The table as text. */
  toString(): string {
    return this.bundle['text/plain'];
  }
}

/** Shows a frame or Series as a table in a Jupyter-style notebook. Make it the last expression of the cell. */
export function display(data: DataFrame | Series, options?: TableOptions): NotebookTable {
  const rows = options?.rows ?? getDisplayOptions().rows;
  return new NotebookTable({ 'text/html': toHtml(data, { ...options, rows }), 'text/plain': data.toString({ rows }) });
}
