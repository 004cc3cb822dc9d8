import {
  DataFrame,
  dtypeContract,
  Index,
  readIpc,
  readParquet,
  readTableJson,
  Series,
  writeIpc,
  writeParquet,
  writeTableJson,
} from 'spanframe';
import { describe, expect, test } from 'vitest';
import { IpAddress } from './ip-address.ts';

const ip = IpAddress.parse;
const hits = new DataFrame({
  client: [ip('10.0.0.10'), ip('200.1.1.1'), null, ip('10.0.0.9'), ip('10.0.0.10')],
  bytes: [1, 2, 3, 4, 5],
});
const texts = (column) => column.values.toText();

describe('the contract', () => {
  for (const { name, run } of dtypeContract({ dtype: 'ipv4', values: [ip('10.0.0.9'), ip('200.1.1.1')] }))
    test(name, run);
});

test('addresses sort as numbers, count and print', () => {
  expect(texts(hits.sortValues('client').col('client'))).toEqual([
    '10.0.0.9',
    '10.0.0.10',
    '10.0.0.10',
    '200.1.1.1',
    null,
  ]);
  expect(String(hits.col('client').valueCounts().head(1))).toBe('client\n10.0.0.10    2\nName: count, dtype: int64');
});

test('they are labels, group keys and join keys', () => {
  expect(Index.from(hits.col('client')).getLoc(ip('10.0.0.9'))).toBe(3);
  expect(hits.groupby('client').col('bytes').sum().toArray()).toEqual([4, 6, 2]);
  const owners = new DataFrame({ client: new Series(['200.1.1.1'], { dtype: 'ipv4' }), owner: ['ann'] });
  expect(hits.merge(owners, { on: 'client' }).col('bytes').toArray()).toEqual([2]);
});

test('they come back from every lossless format', async () => {
  const copies = [
    readIpc(writeIpc(hits)),
    readTableJson(writeTableJson(hits)),
    await readParquet(await writeParquet(hits)),
  ];
  expect(copies.map((copy) => copy.equals(hits))).toEqual([true, true, true]);
});

test('text that is no address is refused', () => {
  expect(() => new Series(['10.0.0.256'], { dtype: 'ipv4' })).toThrow('10.0.0.256 at row 0 is not an IPv4 address.');
});
