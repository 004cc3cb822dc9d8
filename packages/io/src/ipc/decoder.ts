import { type DataFrame, frameFromColumns, readOwnMetadata } from '@spanframe/frame';
import { ParseError, showValue } from '@spanframe/kernels';
import { extensionOf, fromArrow } from '@spanframe/vectors';
import { Vector as ArrowVector, type Data, DataType, type Field, makeData } from 'apache-arrow';
import { freshRoom, ReusedRoom, type Room } from '../compression/room.ts';
import { within } from '../input/context.ts';
import type { Budget } from '../input/limits.ts';
import { BatchBody } from './batch-body.ts';
import type { FlatTable } from './flatbuffer-reader.ts';
import { layoutOf } from './layout.ts';
import { type ArraySource, loadArray } from './load-array.ts';
import { type Message, MessageKind } from './message.ts';
import { type IpcSchema, readSchema } from './schema.ts';

/** One record batch, whose arrays are read as they are asked for. */
export interface Batch {
  readonly length: number;
  /** The array of the next column. */
  next(room: Room): Data;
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

  /** The batch in the message at `place`, or `null` if it held a dictionary. Read it before the next dictionary. */
  decode({ kind, header, body }: Message, place: string): Batch | null {
    if (kind === MessageKind.batch) return this.#openBatch(this.#source(header, body), place);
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
    const reused = new ReusedRoom();
    const vectors = fields.map((field) => {
      // Joining copies the chunks of a plain column, so those of the next one can be decompressed over them.
      const room = batches.length > 1 && isPlain(field) ? reused.nextRound() : freshRoom;
      const chunks = batches.length > 0 ? batches.map((batch) => batch.next(room)) : [this.#empty(field.type)];
      return within(`column ${showValue(field.name)}`, () => fromArrow(new ArrowVector(chunks), field));
    });
    const length = batches.reduce((rows, batch) => rows + batch.length, 0);
    return frameFromColumns({ names: fields.map(({ name }) => name), vectors, metadata, length, firstRow });
  }

  /** A batch with all its arrays read now, which later dictionaries then cannot change. */
  settle({ length, next }: Batch): Batch {
    const arrays = this.#schema.fields.map(() => next(freshRoom)).reverse();
    return { length, next: () => arrays.pop() as Data };
  }

  #openBatch(source: ArraySource, place: string): Batch {
    const [{ body }, { fields }] = [source, this.#schema];
    let read = 0;
    if (fields.length === 0) body.finish();
    const next = (room: Room) => {
      const { name, type } = fields[read++];
      body.room = room;
      const data = within(`${place}: column ${showValue(name)}`, () => {
        const loaded = loadArray(type, source);
        if (loaded.length === body.length) return loaded;
        throw new ParseError(`it has ${loaded.length} rows, but its batch has ${body.length}.`);
      });
      if (read === fields.length) within(place, () => body.finish());
      return data;
    };
    return { length: body.length, next };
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

function isPlain(field: Field): boolean {
  const { type } = field;
  const layout = layoutOf(type);
  return (layout === 'fixed' || layout === 'bytes') && !DataType.isDictionary(type) && !extensionOf(type, field);
}
