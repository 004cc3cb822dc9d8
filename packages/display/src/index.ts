export { type ChartSpec, type PlotOptions, plot } from './chart/plot.ts';
export { toSvg } from './chart/to-svg.ts';
export { display, type MimeBundle, NotebookTable } from './display.ts';
export type { ColorScale } from './table/color-scale.ts';
export type { CellFormat } from './table/format-cells.ts';
export type { Highlight, TableOptions } from './table/table-model.ts';
export { toHtml } from './table/to-html.ts';
export { toMarkdown } from './table/to-markdown.ts';
