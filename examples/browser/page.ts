import { DataFrame, isNumericDtype, isTimedeltaDtype, plot, readAny, toHtml, toSvg, useEngine } from 'spanframe';

const element = <E extends HTMLElement>(selector: string) => document.querySelector(selector) as E;

async function show(file: File | undefined): Promise<void> {
  if (!file) return;
  element('main').hidden = true;
  try {
    const frame = await readAny(new Uint8Array(await file.arrayBuffer()));
    const schema = new DataFrame({
      column: frame.columns,
      dtype: frame.vectors.map(({ dtype }) => dtype.name),
      missing: frame.vectors.map((column) => column.isna().sum()),
    });
    // toHtml escapes every name and value.
    element('#table').innerHTML = toHtml(frame, { rows: 10 });
    element('#schema').innerHTML = toHtml(schema, { index: false });
    await showChart(frame);
    element('main').hidden = false;
    element('#status').textContent = `${file.name}: ${frame.length} rows, on the ${useEngine('wasm')} kernels.`;
  } catch (error) {
    element('#status').textContent = `${file.name}: ${(error as Error).message}`;
  }
}

/** A histogram of the first column of numbers or durations, or else the commonest values of the first column. */
async function showChart(frame: DataFrame): Promise<void> {
  const columns = frame.columns.map((name) => frame.col(name));
  const measure = columns.find(
    (column) => isTimedeltaDtype(column) || (isNumericDtype(column) && column.dtype.tag !== 'boolean'),
  );
  element('#chart').hidden = columns.length === 0;
  if (columns.length === 0) return;
  const spec = measure
    ? plot(measure, { kind: 'histogram' })
    : plot(columns[0].valueCounts().head(20), { kind: 'bar' });
  element<HTMLImageElement>('#chart').src = `data:image/svg+xml,${encodeURIComponent(await toSvg(spec))}`;
}

element('#file').addEventListener('change', () => show(element<HTMLInputElement>('#file').files?.[0]));
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  show(event.dataTransfer?.files[0]);
});
