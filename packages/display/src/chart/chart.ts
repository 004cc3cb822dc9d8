import type { Channel, Json } from './channel.ts';

/** The part of a Vega-Lite specification that says what is drawn. */
export interface Chart {
  readonly mark: Json;
  readonly data: { values: Json[] };
  readonly encoding: Record<string, Json>;
}

/** A chart whose fields are named after their channels, so that no column name is ever read as a path or an expression. */
export function chartOf(mark: Json, channels: Record<string, Channel | undefined>): Chart {
  const used = Object.entries(channels).filter((entry): entry is [string, Channel] => entry[1] !== undefined);
  const values = used[0][1].values.map((_, row) =>
    Object.fromEntries(used.map(([name, { values }]) => [name, values[row]])),
  );
  return {
    mark,
    data: { values },
    encoding: Object.fromEntries(used.map(([name, { encoding }]) => [name, { field: name, ...encoding }])),
  };
}
