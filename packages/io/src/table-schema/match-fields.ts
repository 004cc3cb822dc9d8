import { showValue } from '@spanframe/kernels';
import type { TableSchema, Violation } from './types.ts';

/** The column that each field is in (-1 for none), and how the header breaks the schema's `fieldsMatch`. */
export function matchFields(
  labels: readonly string[],
  { fields, fieldsMatch = 'exact' }: TableSchema,
): { places: number[]; faults: Violation[] } {
  const byPosition = fieldsMatch === 'exact';
  const places = fields.map(({ name }, at) => (byPosition ? (at < labels.length ? at : -1) : labels.indexOf(name)));
  const faults: Violation[] = [];
  const report = (field: string | null, reason: string) => faults.push({ code: 'header', row: null, field, reason });
  for (const [at, { name, constraints }] of fields.entries()) {
    const optional = (fieldsMatch === 'superset' || fieldsMatch === 'partial') && !constraints?.required;
    if (places[at] < 0 && !optional) report(name, `The data has no column ${showValue(name)}.`);
    else if (places[at] >= 0 && labels[places[at]] !== name)
      report(name, `Column ${at + 1} is named ${showValue(labels[at])}, not ${showValue(name)}.`);
  }
  const used = new Set(places);
  const allowsMore = fieldsMatch === 'subset' || fieldsMatch === 'partial';
  for (const [at, label] of labels.entries()) {
    if (!used.has(at) && !allowsMore) report(label, `The schema has no field for the column ${showValue(label)}.`);
  }
  if (fieldsMatch === 'partial' && places.every((place) => place < 0)) report(null, 'The data has none of the fields.');
  return { places, faults };
}
