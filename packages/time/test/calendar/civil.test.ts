import { CivilDate, daysFromDate, ERA_DAYS } from '@spanframe/time';
import { expect, test } from 'vitest';

test.each([-700_000_000, -5, 0, 700_000_000])(
  'every day of the 400 years from era %d leads back to its number',
  (era) => {
    const wrong = [];
    for (let days = era * ERA_DAYS; days < (era + 1) * ERA_DAYS; days++) {
      const { year, month, day } = CivilDate.of(days);
      if (daysFromDate(year, month, day) !== days) wrong.push(days);
    }
    expect(wrong).toEqual([]);
  },
);
