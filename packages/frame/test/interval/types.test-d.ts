import { cut, DataFrame, type Index, qcut, Series } from '@spanframe/frame';
import type { CategoricalVector } from '@spanframe/vectors';
import { expectTypeOf } from 'vitest';

const ages = Series.from([3, 40]);

expectTypeOf(cut(ages, 2)).toEqualTypeOf<Series<'category'>>();
expectTypeOf(cut([3, 40], 2)).toExtend<CategoricalVector>();
expectTypeOf(qcut(ages, 2, { labels: false, retbins: true })).toExtend<[Series<'int64'>, Index]>();
expectTypeOf(cut(ages, 2).cat.ordered).toEqualTypeOf<boolean>();
expectTypeOf(cut(ages, 2).interval.isEmpty).toEqualTypeOf<Series<'boolean'>>();
// @ts-expect-error numbers have no categories
ages.cat.codes;
// @ts-expect-error numbers are not intervals
ages.interval.left;

const events = new DataFrame({ at: [1], site: ['a'], note: ['x'] });
const shifts = new DataFrame({ start: [0], end: [2], site: ['a'], note: [true] });
const joined = events.joinIntervals(shifts, { leftOn: 'at', rightOn: ['start', 'end'], by: 'site' });

expectTypeOf(joined.col('site')).toEqualTypeOf<Series<'string'>>();
expectTypeOf(joined.col('note_y')).toEqualTypeOf<Series<'boolean'>>();
// @ts-expect-error a shared column is there only under its suffixes
joined.col('note');
// @ts-expect-error a semi join has no right columns
events.joinIntervals(shifts, { leftOn: 'at', rightOn: ['start', 'end'], how: 'semi' }).col('start');
// @ts-expect-error the left frame has no such column
events.joinIntervals(shifts, { leftOn: 'start', rightOn: ['start', 'end'] });
