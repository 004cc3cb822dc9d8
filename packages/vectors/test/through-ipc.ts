import { fromArrow, toArrowColumn } from '@spanframe/vectors';
import * as arrow from 'apache-arrow';

/** A column after apache-arrow has written it to IPC bytes and read it again. */
export function throughIpc(vector) {
  const { field, data } = toArrowColumn(vector, 'column');
  const rows = arrow.makeData({ type: new arrow.Struct([field]), length: data.length, children: [data] });
  const table = arrow.tableFromIPC(
    arrow.tableToIPC(new arrow.Table(new arrow.RecordBatch(new arrow.Schema([field]), rows))),
  );
  return fromArrow(table.getChildAt(0), table.schema.fields[0]);
}
