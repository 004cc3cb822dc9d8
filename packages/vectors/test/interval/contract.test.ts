import { dtypeContract, Interval } from '@spanframe/vectors';
import { test } from 'vitest';

const values = [new Interval(0.5, 1), new Interval(0.5, 2)];

test.each(dtypeContract({ dtype: 'interval[float64, right]', values }))('the interval dtype $name', ({ run }) => run());
