import { type DataFrame, frameFromColumns, readOwnMetadata } from '@spanframe/frame';
import { ParseError, showValue } from '@spanframe/kernels';
import { fromArrow } from '@spanframe/vectors';
import { Vector as ArrowVector, type Data, type DataType, makeData } from 'apache-arrow';
import { within } from '../input/context.ts';
import type { Budget } from '../input/limits.ts';
import { BatchBody } from './batch-body.ts';
import type { FlatTable } from './flatbuffer-reader.ts';
import { type ArraySource, loadArray } from './load-array.ts';
import { type Message, MessageKind } from './message.ts';
import { type IpcSchema, readSchema } from './schema.ts';

/** The arrays of one record batch, a column each. */
export interface Batch {
  readonly length: number;
  readonly columns: readonly Data[];
}

/** Turns the messages that follow a schema into batches, keeping the dictionaries that they refer to. */
export class IpcDecoder {
  readonly #schema: IpcSchema;
  readonly #budget: Budget;
  readonly #dictionaries = new Map<number, ArrowVector>();

  /** Starts from a `Schema` table. */
  constructor(schema: FlatTable, budget: Budget) {
    this.#schema = readSchema(schema, budget);
    this.#budget = budget;
    readOwnMetadata(this.#schema.metadata);
  }

  /** Starts from the first message of a stream. */
  static ofStream(first: Message | null, budget: Budget): IpcDecoder {
    if (first?.kind !== MessageKind.schema) throw new ParseError('an Arrow stream must start with a schema.');
    return new IpcDecoder(first.header, budget);
  }

  /** The batch in `message`, or `null` if it held a dictionary. */
  decode({ kind, header, body }: Message): Batch | null {
    if (kind === MessageKind.batch) return this.#readBatch(this.#source(header, body));
    if (kind !== MessageKind.dictionary) throw new ParseError(`a message of kind ${kind} has no place here.`);
    const id = header.integer(0, 8);
    const [type, batch] = [this.#schema.valueTypes.get(id), header.table(1)];
    if (!type || !batch) throw new ParseError(`dictionary ${id} belongs to no column.`);
    const source = this.#source(batch, body);
    const values = loadArray(type, source);
    source.body.finish();
    const earlier = header.flag(2) ? (this.#dictionaries.get(id)?.data ?? []) : [];
    this.#dictionaries.set(id, new ArrowVector([...earlier, values]));
    return null;
  }

  /** The frame of some batches. Pass `firstRow` if they are only a part of the table. */
  toFrame(batches: readonly Batch[], firstRow?: number): DataFrame {
    const { fields, metadata } = this.#schema;
    const vectors = fields.map((field, at) => {
      const chunks = batches.length > 0 ? batches.map(({ columns }) => columns[at]) : [this.#empty(field.type)];
      return within(`column ${showValue(field.name)}`, () => fromArrow(new ArrowVector(chunks), field));
    });
    const length = batches.reduce((rows, batch) => rows + batch.length, 0);
    return frameFromColumns({ names: fields.map(({ name }) => name), vectors, metadata, length, firstRow });
  }

  #readBatch(source: ArraySource): Batch {
    const { length } = source.body;
    const columns = this.#schema.fields.map(({ name, type }) =>
      within(`column ${showValue(name)}`, () => {
        const data = loadArray(type, source);
        if (data.length === length) return data;
        throw new ParseError(`it has ${data.length} rows, but its batch has ${length}.`);
      }),
    );
    source.body.finish();
    return { length, columns };
  }

  #source(header: FlatTable, body: Uint8Array): ArraySource {
    const budget = this.#budget;
    return { body: new BatchBody(header, body, budget), budget, dictionary: (type) => this.#dictionary(type) };
  }

  #dictionary(type: DataType): ArrowVector | undefined {
    const id = this.#schema.dictionaryIds.get(type);
    if (id === undefined) return undefined;
    return (
      this.#dictionaries.get(id) ??
      new ArrowVector([this.#empty((type as { dictionary?: DataType }).dictionary as DataType)])
    );
  }

  #empty(type: DataType): Data {
    const dictionary = this.#dictionary(type);
    const children = dictionary ? [] : (type.children ?? []).map((field) => this.#empty(field.type));
    return makeData({ type, length: 0, children, child: children[0], dictionary } as never);
  }
}
