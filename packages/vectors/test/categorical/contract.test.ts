import { CategoricalDtype, dtypeContract } from '@spanframe/vectors';
import { test } from 'vitest';

const dtype = new CategoricalDtype(['low', 'high'], true);

test.each(dtypeContract({ dtype, values: ['low', 'high'] }))('the category dtype $name', ({ run }) => run());
