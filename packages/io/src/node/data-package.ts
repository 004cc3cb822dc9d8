import type { DataFrame } from '@spanframe/frame';
import { checkOptions, ParseError, showValue, utf8 } from '@spanframe/kernels';
import { readAny } from '../formats/any-format.ts';
import { type Format, formatOfPath } from '../formats/detect.ts';
import { concatBytes } from '../input/bytes.ts';
import { within, withinAsync } from '../input/context.ts';
import { Budget, type Limits } from '../input/limits.ts';
import { JsonScanner } from '../json/scanner.ts';
import { checkTableSchema } from '../table-schema/check-schema.ts';
import { readDescribedCsv } from '../table-schema/described-csv.ts';
import { rawColumn, readData, tableColumns } from '../table-schema/read-data.ts';
import { frameWithLevels } from '../table-schema/schema-frame.ts';
import type { TableDialect, TableSchema, Violation } from '../table-schema/types.ts';
import { type Checked, checkTable, csvCells, frameCells, type Unchecked } from '../table-schema/validate.ts';
import { TEXT } from '../text/column-sink.ts';
import { toUtf8 } from '../text/encoding.ts';
import { type Path, toPath } from './files.ts';
import { PackageFolder } from './package-folder.ts';

/** A Frictionless data package that has been read. */
export interface DataPackage {
  /** The content of `datapackage.json`. */
  readonly descriptor: Readonly<Record<string, unknown>>;
  /** Each table, by the name of its resource. Resources that are no tables are left out. */
  readonly tables: ReadonlyMap<string, DataFrame>;
}

/** What {@link validateDataPackage} found. */
export interface PackageReport {
  /** Whether there is no violation. */
  readonly valid: boolean;
  /** Every violation, with the name of its resource. */
  readonly errors: readonly (Violation & { readonly resource: string })[];
}

/** The options for a data package. */
export interface DataPackageOptions {
  /** Changes to the limits on each file. */
  limits?: Partial<Limits>;
}

interface Resource {
  readonly name: string;
  readonly format: Format;
  readonly content: Uint8Array;
  readonly schema: TableSchema | undefined;
  readonly dialect: TableDialect | undefined;
  readonly encoding: string | undefined;
}

/** Reads the tables of a local `datapackage.json`, or of the folder that holds one. No path in it may leave that folder. */
export function readDataPackage(path: Path, options?: DataPackageOptions): Promise<DataPackage> {
  return withinAsync('readDataPackage', async () => {
    const { limits } = checkOptions('options', options, ['limits']);
    const folder = await PackageFolder.open(toPath(path), new Budget(limits));
    const tables = new Map<string, DataFrame>();
    for await (const resource of resourcesOf(folder)) {
      tables.set(resource.name, await withinAsync(placeOf(resource.name), () => readResource(resource, limits)));
    }
    return { descriptor: folder.descriptor, tables };
  });
}

/** Checks each table of a local data package as `validate` does, with the foreign keys between them. */
export function validateDataPackage(path: Path, options?: DataPackageOptions): Promise<PackageReport> {
  return withinAsync('validateDataPackage', async () => {
    const { limits } = checkOptions('options', options, ['limits']);
    const checked = new Map<string, Checked>();
    for await (const resource of resourcesOf(await PackageFolder.open(toPath(path), new Budget(limits)))) {
      await withinAsync(placeOf(resource.name), async () => {
        const cells = await cellsOf(resource, limits);
        const schema = resource.schema ?? { fields: cells.labels.map((name) => ({ name, type: 'any' })) };
        checked.set(resource.name, checkTable(cells, schema, new Budget(limits)));
      });
    }
    const tableOf = (name: string) => {
      if (!checked.has(name))
        throw new ParseError(`a foreign key refers to ${showValue(name)}, which is no table of the package.`);
      return checked.get(name)?.columns;
    };
    const errors = [...checked].flatMap(([resource, table]) =>
      within(placeOf(resource), () => table.report(tableOf)).errors.map((error) => ({ ...error, resource })),
    );
    return { valid: errors.length === 0, errors };
  });
}

const placeOf = (name: string) => `resource ${showValue(name)}`;

async function* resourcesOf(folder: PackageFolder): AsyncGenerator<Resource> {
  const names = new Set<string>();
  for (const [at, resource] of (folder.descriptor.resources as Record<string, unknown>[]).entries()) {
    const paths = [resource.path ?? resource.url ?? []].flat();
    const name = [resource.name, paths[0]].find((text) => typeof text === 'string') ?? String(at);
    if (names.has(name)) throw new ParseError(`two resources are named ${showValue(name)}.`);
    names.add(name);
    const named = [`.${showValue(resource.format).slice(1, -1)}`, paths[0]].map((text) =>
      typeof text === 'string' ? formatOfPath(text) : undefined,
    );
    const format = Array.isArray(resource.data)
      ? 'table-json'
      : (named[0] ?? named[1] ?? (resource.schema ? 'csv' : undefined));
    // JSON and plain text are tables only if they are described as such.
    const doubtful =
      !resource.schema && !Array.isArray(resource.data) && (format === 'table-json' || /\.txt$/i.test(name));
    if (!format || doubtful) continue;
    yield await withinAsync(placeOf(name), async () => {
      const inline =
        resource.data === undefined
          ? []
          : [utf8(typeof resource.data === 'string' ? resource.data : JSON.stringify(resource.data))];
      const schema = await folder.resolve(resource.schema);
      return {
        name,
        format,
        content: concatBytes(inline.length > 0 ? inline : await Promise.all(paths.map((path) => folder.read(path)))),
        schema: schema === undefined ? undefined : checkTableSchema(schema),
        dialect: (await folder.resolve(resource.dialect)) as TableDialect | undefined,
        encoding: typeof resource.encoding === 'string' && inline.length === 0 ? resource.encoding : undefined,
      };
    });
  }
}

async function readResource(resource: Resource, limits: Partial<Limits> | undefined): Promise<DataFrame> {
  const { format, content, schema, dialect, encoding } = resource;
  if ((format === 'csv' || format === 'tsv') && (schema || dialect))
    return readDescribedCsv(content, { schema, dialect, encoding, limits });
  if (format !== 'table-json')
    return readAny(content, { format, limits, ...(encoding && /sv$/.test(format) && { encoding }) });
  const { columns, length } = tableColumns(
    new JsonScanner(toUtf8(content, encoding), new Budget(limits)),
    schema ?? { fields: [] },
  );
  return frameWithLevels(columns, length, schema?.spanframe?.index ?? [], schema?.spanframe);
}

async function cellsOf(resource: Resource, limits: Partial<Limits> | undefined): Promise<Unchecked> {
  const { format, content, schema, dialect, encoding } = resource;
  const budget = new Budget(limits);
  if (format === 'csv' || format === 'tsv') return csvCells(content, { schema, dialect, encoding }, budget);
  if (format !== 'table-json') return frameCells(await readResource(resource, limits), schema ?? { fields: [] });
  const names = schema?.fields.map(({ name }) => name) ?? [];
  const rows = readData(new JsonScanner(toUtf8(content, encoding), budget), names, () => TEXT);
  const labels = [...new Set([...names, ...rows.columns.keys()])];
  return { labels, columns: labels.map((name) => rawColumn(rows, name, budget)), source: 'json' };
}
