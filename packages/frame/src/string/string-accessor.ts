import { checkChoice, checkOptions, isPlainObject, shiftOptions, ValueError } from '@spanframe/kernels';
import {
  type ArrayInput,
  type BooleanVector,
  ListVector,
  type StringVector,
  slice,
  type Tag,
  text,
  type Vector,
} from '@spanframe/vectors';
import { DataFrame } from '../frame/data-frame.ts';
import type { Index } from '../index/base-index.ts';
import type { Series } from '../series/series.ts';
import { asText, type CatOptions, joinAll, joinColumns } from './join-text.ts';

/** The containers that text methods return. */
export interface TextResults {
  readonly text: unknown;
  readonly mask: unknown;
  readonly numbers: unknown;
  readonly lists: unknown;
}

/** Those of a Series. */
export interface SeriesText {
  text: Series<'string'>;
  mask: Series<'boolean'>;
  numbers: Series<'int64'>;
  lists: Series<'arrow'>;
}

/** Those of an index. */
export interface IndexText {
  text: Index<'string'>;
  mask: BooleanVector;
  numbers: Index<'int64'>;
  lists: Index<'arrow'>;
}

/** The answer for a missing value; missing by default. */
type NaOption = { na?: boolean | null };
type MatchOptions = NaOption & { case?: boolean };
type FindOptions = { start?: number | null; end?: number | null };
type SplitOptions = text.SplitOptions & { expand?: boolean };

/** The type of `.str`: usable on text, on categories and on the lists that `split` makes. */
export type StringAccessorOf<T extends Tag, R extends TextResults> = {
  [K in Tag]: K extends 'string' | 'category' | 'arrow' ? StringAccessor<R> : never;
}[T];

/**
 * The text methods of a Series or an index. Positions count characters, patterns are JavaScript regular expressions as text or
 * `RegExp`, and a missing value stays missing.
 */
export class StringAccessor<R extends TextResults> {
  readonly #series: Series;
  readonly #column: StringVector | ListVector;
  readonly #finish: (result: Series) => unknown;

  /** Use `.str`. `finish` turns each result into the kind of container that it was asked of. */
  constructor(series: Series, finish: (result: Series) => unknown) {
    this.#finish = finish;
    this.#series = series;
    this.#column = series.values instanceof ListVector ? series.values : asText('str', series.values);
  }

  /** The number of characters in each value, or of items in each list. */
  len(): R['numbers'] {
    const { values } = this.#series;
    if (values instanceof ListVector) return this.#wrap(values.lengths);
    const column = this.#text;
    return this.#wrap(text.measureRows(column, (start, end) => text.countCharacters(column.data.bytes, start, end)));
  }

  /** The character, or the item of a list, at `position`; missing where there is none. */
  get(position: number): R['text'] {
    const { values } = this.#series;
    return this.#wrap(
      values instanceof ListVector ? text.listItem(values, position) : text.characterAt(this.#text, position),
    );
  }

  /** The characters from `start` up to `stop`, every `step`. */
  slice(start: number | null = null, stop: number | null = null, step: number | null = null): R['text'] {
    return this.#wrap(text.sliceText(this.#text, slice(start, stop, step)));
  }

  /** In lower case. */
  lower(): R['text'] {
    return this.#wrap(text.changeCase(this.#text, 'lower'));
  }

  /** In upper case. */
  upper(): R['text'] {
    return this.#wrap(text.changeCase(this.#text, 'upper'));
  }

  /** With the first character in upper case and the rest in lower. */
  capitalize(): R['text'] {
    return this.#wrap(text.changeCase(this.#text, 'capitalize'));
  }

  /** With each word capitalised. */
  title(): R['text'] {
    return this.#wrap(text.changeCase(this.#text, 'title'));
  }

  /** With upper and lower case exchanged. */
  swapcase(): R['text'] {
    return this.#wrap(text.changeCase(this.#text, 'swapcase'));
  }

  /** Whether each value has only letters and digits. */
  isalnum(): R['mask'] {
    return this.contains(text.CHARACTER_CLASSES.alnum);
  }

  /** Whether each value has only letters. */
  isalpha(): R['mask'] {
    return this.contains(text.CHARACTER_CLASSES.alpha);
  }

  /** Whether each value has only digits, superscripts and fractions included. */
  isdigit(): R['mask'] {
    return this.contains(text.CHARACTER_CLASSES.digit);
  }

  /** Whether each value has only decimal digits. */
  isdecimal(): R['mask'] {
    return this.contains(text.CHARACTER_CLASSES.decimal);
  }

  /** Whether each value has only numerals of any kind. */
  isnumeric(): R['mask'] {
    return this.contains(text.CHARACTER_CLASSES.numeric);
  }

  /** Whether each value has only white space. */
  isspace(): R['mask'] {
    return this.contains(text.CHARACTER_CLASSES.space);
  }

  /** Whether each value has cased letters, all in lower case. */
  islower(): R['mask'] {
    return this.contains(text.CHARACTER_CLASSES.lower);
  }

  /** Whether each value has cased letters, all in upper case. */
  isupper(): R['mask'] {
    return this.contains(text.CHARACTER_CLASSES.upper);
  }

  /** Without white space, or any of `characters`, at both ends. */
  strip(characters: string | null = null): R['text'] {
    return this.#wrap(text.strip(this.#text, 'both', characters));
  }

  /** Without white space, or any of `characters`, at the start. */
  lstrip(characters: string | null = null): R['text'] {
    return this.#wrap(text.strip(this.#text, 'left', characters));
  }

  /** Without white space, or any of `characters`, at the end. */
  rstrip(characters: string | null = null): R['text'] {
    return this.#wrap(text.strip(this.#text, 'right', characters));
  }

  /** Without `prefix`, where a value has it. */
  removeprefix(prefix: string): R['text'] {
    return this.#wrap(text.removeAffix('removeprefix', this.#text, prefix));
  }

  /** Without `suffix`, where a value has it. */
  removesuffix(suffix: string): R['text'] {
    return this.#wrap(text.removeAffix('removesuffix', this.#text, suffix));
  }

  /** Filled out to `width` characters, with spaces on the left by default. */
  pad(width: number, options?: { side?: text.TextSide; fillchar?: string }): R['text'] {
    const { side = 'left', fillchar = ' ' } = checkOptions('str.pad', options, ['side', 'fillchar']);
    return this.#wrap(text.pad(this.#text, width, side, fillchar));
  }

  /** Filled out to `width` characters with zeros, behind any sign. */
  zfill(width: number): R['text'] {
    return this.#wrap(text.pad(this.#text, width, 'left', '0', true));
  }

  /** Each value `repeats` times: one count for all, or one for each. */
  repeat(repeats: number | ArrayInput): R['text'] {
    return this.#wrap(this.#text.mul(repeats));
  }

  /** Whether the pattern is found anywhere. With `regex: false` it is plain text. */
  contains(pattern: text.Pattern, options?: MatchOptions & { regex?: boolean }): R['mask'] {
    const checked = checkOptions('str.contains', options, ['case', 'na', 'regex']);
    return this.#mask(text.contains(this.#text, pattern, checked), checked);
  }

  /** Whether the pattern matches at the start of each value. */
  match(pattern: text.Pattern, options?: MatchOptions): R['mask'] {
    const checked = checkOptions('str.match', options, ['case', 'na']);
    return this.#mask(text.matchesFromStart('match', this.#text, pattern, checked), checked);
  }

  /** Whether the pattern matches the whole of each value. */
  fullmatch(pattern: text.Pattern, options?: MatchOptions): R['mask'] {
    const checked = checkOptions('str.fullmatch', options, ['case', 'na']);
    return this.#mask(text.matchesFromStart('fullmatch', this.#text, pattern, checked), checked);
  }

  /** Whether each value starts with the plain text, or with any of a list. */
  startswith(affix: string | readonly string[], options?: NaOption): R['mask'] {
    return this.#mask(text.hasAffix('startswith', this.#text, affix), checkOptions('str.startswith', options, ['na']));
  }

  /** Whether each value ends with the plain text, or with any of a list. */
  endswith(affix: string | readonly string[], options?: NaOption): R['mask'] {
    return this.#mask(text.hasAffix('endswith', this.#text, affix), checkOptions('str.endswith', options, ['na']));
  }

  /** The position of the first `wanted` between `start` and `end`, or -1. */
  find(wanted: string, options?: FindOptions): R['numbers'] {
    return this.#wrap(text.find('find', this.#text, wanted, checkOptions('str.find', options, ['start', 'end'])));
  }

  /** The position of the last `wanted` between `start` and `end`, or -1. */
  rfind(wanted: string, options?: FindOptions): R['numbers'] {
    return this.#wrap(text.find('rfind', this.#text, wanted, checkOptions('str.rfind', options, ['start', 'end'])));
  }

  /** The number of matches of a pattern. */
  count(pattern: text.Pattern): R['numbers'] {
    return this.#wrap(text.countMatches(this.#text, pattern));
  }

  /** Splits at a separator, or at white space, from the left: into lists, or with `expand` into the columns of a frame. */
  split(separator: text.Pattern | null, options: SplitOptions & { expand: true }): DataFrame<Record<string, 'string'>>;
  split(options: SplitOptions & { expand: true }): DataFrame<Record<string, 'string'>>;
  split(separator?: text.Pattern | SplitOptions | null, options?: SplitOptions): R['lists'];
  split(separator?: text.Pattern | SplitOptions | null, options?: SplitOptions): unknown {
    return this.#split('split', separator, options);
  }

  /** Splits at a separator, or at white space, from the right: into lists, or with `expand` into the columns of a frame. */
  rsplit(separator: text.Pattern | null, options: SplitOptions & { expand: true }): DataFrame<Record<string, 'string'>>;
  rsplit(options: SplitOptions & { expand: true }): DataFrame<Record<string, 'string'>>;
  rsplit(separator?: text.Pattern | SplitOptions | null, options?: SplitOptions): R['lists'];
  rsplit(separator?: text.Pattern | SplitOptions | null, options?: SplitOptions): unknown {
    return this.#split('rsplit', separator, options);
  }

  /** Replaces the first `n` matches, or all. Text is taken as it is unless `regex` is set. An object holds several. */
  replace(pattern: text.Pattern, substitute: text.Substitute, options?: text.MatchOptions & { n?: number }): R['text'];
  replace(substitutes: Record<string, text.Substitute>, options?: text.MatchOptions & { n?: number }): R['text'];
  replace(pattern: unknown, second?: unknown, third?: unknown): R['text'] {
    const several = isPlainObject(pattern);
    const options = checkOptions('str.replace', (several ? second : third) as text.MatchOptions & { n?: number }, [
      'case',
      'n',
      'regex',
    ]);
    const pairs = (several ? Object.entries(pattern) : [[pattern, second]]) as [text.Pattern, text.Substitute][];
    return this.#wrap(pairs.reduce((column, [from, to]) => text.replaceText(column, from, to, options), this.#text));
  }

  /** A frame with a column for each group of the first match. With `expand: false`, a single group gives a Series. */
  extract(pattern: text.Pattern, options: { expand: false }): R['text'];
  extract(pattern: text.Pattern, options?: { expand?: boolean }): DataFrame<Record<string, 'string'>>;
  extract(pattern: text.Pattern, options?: { expand?: boolean }): unknown {
    const { expand = true } = checkOptions('str.extract', options, ['expand']);
    const groups = text.extractGroups(this.#text, pattern);
    if (groups.length === 0)
      throw new ValueError('str.extract: the pattern has no group. Put the part to keep in parentheses.');
    if (checkChoice('str.extract', 'expand', expand, [true, false]) || groups.length > 1) {
      return this.#frame(
        groups.map(({ values }) => values),
        groups.map(({ name }) => name),
      );
    }
    return this.#wrap(groups[0].values, groups[0].name ?? this.#series.name);
  }

  /** Joins each value to the same row of other columns; without any, joins all values into one string. */
  cat(others: ArrayInput | DataFrame, options?: CatOptions): R['text'];
  cat(options?: CatOptions): string;
  cat(others?: ArrayInput | DataFrame | CatOptions, options?: CatOptions): unknown {
    const [columns, rest] = shiftOptions<ArrayInput | DataFrame, CatOptions>(others, options);
    const checked = checkOptions('str.cat', rest, ['sep', 'naRep', 'join']);
    return columns === undefined || columns === null
      ? joinAll(this.#text, checked)
      : this.#finish(joinColumns(this.#series, columns, checked));
  }

  get #text(): StringVector {
    return asText('str', this.#column);
  }

  #wrap<Result>(values: Vector, name = this.#series.name): Result {
    return this.#finish(this.#series.withValues(values).rename(name)) as Result;
  }

  #mask(found: BooleanVector, { na = null }: NaOption): R['mask'] {
    return this.#wrap(found.fillna(checkChoice('str', 'na', na, [true, false, null])));
  }

  #frame(columns: readonly Vector[], names: readonly (string | null)[] = []): DataFrame {
    return DataFrame.fromColumns(
      columns.map((_, place) => names[place] ?? String(place)),
      columns,
      this.#series.index,
    );
  }

  #split(operation: 'split' | 'rsplit', given?: text.Pattern | SplitOptions | null, options?: SplitOptions): unknown {
    const [separator = null, rest] = shiftOptions<text.Pattern | null, SplitOptions>(given, options);
    const { expand = false, ...how } = checkOptions(`str.${operation}`, rest, ['expand', 'n', 'regex']);
    const lists = text.split(operation, this.#text, separator, how);
    return checkChoice(`str.${operation}`, 'expand', expand, [true, false])
      ? this.#frame(text.expandLists(lists))
      : this.#wrap(lists);
  }
}
