import { Period, Timedelta, Timestamp } from '@spanframe/time';
import { array, Dtype, registerDtype, WrappedVector } from '@spanframe/vectors';
import { dtypeContract } from '@spanframe/vectors/testing';
import { describe, expect, test } from 'vitest';

const UNITS = ['s', 'ms', 'us', 'ns'];

// Intervals and categories have their fixtures beside their other tests.
describe.each([
  ['boolean', [false, true]],
  ...['int8', 'int16', 'int32'].map((dtype) => [dtype, [-128, 127]]),
  ...['uint8', 'uint16', 'uint32'].map((dtype) => [dtype, [0, 255]]),
  ['int64', [-(2n ** 63n), 2n ** 63n - 1n]],
  ['uint64', [1n, 2n ** 64n - 1n]],
  ['float32', [-0.5, Infinity]],
  ['float64', [0.1, 0.1 + 2 ** -55]],
  ['string', ['', 'déjà vu, in more than twelve bytes']],
  ...UNITS.map((unit) => [`timedelta64[${unit}]`, [-1n, 2n ** 62n].map((ticks) => Timedelta.fromTicks(ticks, unit))]),
  ...UNITS.map((unit) => [`datetime64[${unit}]`, [-1n, 10n ** 9n].map((ticks) => Timestamp.fromTicks(ticks, unit))]),
  ['datetime64[us, Europe/Paris]', [0n, 1n].map((ticks) => Timestamp.fromTicks(ticks, 'us', 'Europe/Paris'))],
  ['period[M]', [new Period('1969-12'), new Period('2024-02')]],
  ['date', ['1969-12-31', '2024-02-29']],
  ['time[us]', ['00:00:00', '23:59:59.000001']],
])('%s', (dtype, values) => {
  for (const { name, run } of dtypeContract({ dtype, values })) test(name, run);
});

test('the contract catches a type that forgets its Arrow extension', () => {
  class ForgetfulVector extends WrappedVector {
    valueAt(row) {
      return this.storage.valueAt(row);
    }
  }
  class ForgetfulDtype extends Dtype {
    tag = 'forgetful';
    name = 'forgetful';
    fromValues(values) {
      return new ForgetfulVector(this, array(values, { dtype: 'int8' }));
    }
  }
  registerDtype({ parse: (name) => (name === 'forgetful' ? new ForgetfulDtype() : undefined) });
  const { run } = dtypeContract({ dtype: 'forgetful', values: [1, 2] }).find(({ name }) => name.includes('Arrow'));
  expect(run).toThrow(/expected \["forgetful",true\], but found \["int8",false\]/);
});
