import { once } from 'node:events';
import { DataFrame, readIpc, readTableJson, toDatetime, toTimedelta } from 'spanframe';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createService } from './service.ts';

const server = createService(
  new DataFrame({
    date: toDatetime(['2001-01-01', '2001-01-02', '2001-01-02', '2001-02-01']).values,
    delay: toTimedelta(['10min', '20min', '2h', '5min']).values,
    origin: ['SFO', 'SFO', 'LAX', 'SFO'],
  }),
);
const get = (path, accept = '*/*') =>
  fetch(`http://127.0.0.1:${server.address().port}${path}`, { headers: { accept } });

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close());

test('the same answer comes as Table Schema JSON or as Arrow, by Accept', async () => {
  const path = '/delays?origin=SFO&to=2001-02-01&breaks=0h,1h,3h';
  const json = readTableJson(await (await get(path)).text());
  expect([json.col('flights').toArray(), String(json.col('meanDelay').iloc(0))]).toEqual([[2, 0], '0 days 00:15:00']);
  const arrow = await get(path, 'application/vnd.apache.arrow.stream');
  expect(readIpc(await arrow.arrayBuffer()).equals(json)).toBe(true);
});

test.each(['breaks=1h,soon', 'breaks=2h,1h', 'from=2001-03-01&to=2001-01-01', 'from=yesterday-ish'])(
  '%s is a 400 with the reason',
  async (query) => {
    const response = await get(`/delays?${query}`);
    expect([response.status, await response.json()]).toEqual([
      400,
      { code: expect.stringMatching(/^(PARSE|VALUE)$/), message: expect.any(String) },
    ]);
  },
);

test('any other path is a 404', async () => {
  expect((await get('/other')).status).toBe(404);
});
