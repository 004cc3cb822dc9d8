import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DataFrame } from 'spanframe';
import { readDataPackage, readFile, readFileBatches, validateDataPackage, writeFile } from 'spanframe/node';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { collect, dtypesOf, expectSameFrame, FLAT, INDEXES } from '../fixtures.ts';

let folder = '';
const at = (...names) => join(folder, ...names);
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'spanframe-'));
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

const plain = new DataFrame({ n: [1, 2], text: ['a', 'b'] });

describe('files', () => {
  test.each(['json', 'arrow', 'arrows', 'feather', 'parquet'])('a .%s file loses nothing', async (extension) => {
    const frame = new DataFrame(FLAT, { index: INDEXES['a frequency'] });
    await writeFile(frame, at(`a.${extension}`));
    expectSameFrame(await readFile(pathToFileURL(at(`a.${extension}`))), frame);
  });

  test.each([
    ['a.csv', undefined, 'n,text\n1,a\n2,b\n'],
    ['a.tsv', undefined, 'n\ttext\n1\ta\n2\tb\n'],
    ['a.jsonl', undefined, '{"n":1,"text":"a"}\n{"n":2,"text":"b"}\n'],
    ['a.json', 'json', '[{"n":1,"text":"a"},{"n":2,"text":"b"}]'],
    ['a.data', 'csv', 'n,text\n1,a\n2,b\n'],
  ])('%s in the format %s', async (name, format, text) => {
    await writeFile(plain, at(name), { format });
    expect(fs.readFileSync(at(name), 'utf8')).toBe(text);
    expectSameFrame(await readFile(at(name)), plain);
  });

  test('the content overrules a wrong extension, and errors name the file', async () => {
    await writeFile(plain, at('a.csv'), { format: 'parquet' });
    expectSameFrame(await readFile(at('a.csv')), plain);
    fs.writeFileSync(at('b.csv'), 'a,b\n1,2\n3\n');
    await expect(readFile(at('b.csv'))).rejects.toThrow(`${at('b.csv')}: readCsv: line 3`);
    await expect(writeFile(plain, at('a.xlsx'))).rejects.toThrow('names no format');
  });

  test('a conversion in batches lets the last row decide a dtype', async () => {
    fs.writeFileSync(at('a.csv'), `x\n${'1\n'.repeat(5000)}007\n`);
    await writeFile(readFileBatches(at('a.csv'), { batchBytes: 1000 }), at('a.arrows'));
    expect((await collect(readFileBatches(at('a.arrows')))).length).toBeGreaterThan(5);
    expect((await readFile(at('a.arrows'))).tail(2).toRecords()).toEqual([{ x: '1' }, { x: '007' }]);
  });

  test('a failure leaves the old file whole, and nothing beside it', async () => {
    fs.writeFileSync(at('a.csv'), 'old');
    async function* failing() {
      yield plain;
      throw new Error('the source broke');
    }
    await expect(writeFile(failing(), at('a.csv'))).rejects.toThrow('the source broke');
    expect([fs.readdirSync(folder), fs.readFileSync(at('a.csv'), 'utf8')]).toEqual([['a.csv'], 'old']);
  });

  test('replacing a file keeps its mode, and a link to it', async () => {
    fs.writeFileSync(at('real.csv'), 'old', { mode: 0o600 });
    fs.symlinkSync(at('real.csv'), at('link.csv'));
    await writeFile(plain, at('link.csv'));
    expect([fs.lstatSync(at('link.csv')).isSymbolicLink(), fs.statSync(at('real.csv')).mode & 0o777]).toEqual([
      true,
      0o600,
    ]);
    expectSameFrame(await readFile(at('real.csv')), plain);
  });
});

describe('data packages', () => {
  function writePackage(resources, files = {}) {
    fs.mkdirSync(at('package'));
    for (const [name, content] of Object.entries({ ...files, 'datapackage.json': JSON.stringify({ resources }) }))
      fs.writeFileSync(at('package', name), content);
    return at('package');
  }

  test('tables are read through their schemas and dialects, and checked against one another', async () => {
    const foreignKeys = [{ fields: 'city', reference: { resource: 'cities', fields: 'id' } }];
    const path = writePackage(
      [
        {
          name: 'cities',
          data: [
            ['id', 'name'],
            [1, 'Köln'],
          ],
          schema: { fields: [{ name: 'id', type: 'integer' }, { name: 'name' }] },
        },
        { name: 'visits', path: ['one.csv', 'two.csv'], schema: 'schema.json', dialect: { delimiter: '|' } },
        { name: 'notes', path: 'notes.pdf' },
      ],
      {
        'one.csv': 'city|on\n1|2024-01-31\n',
        'two.csv': '2|2024-02-01\n',
        'schema.json': JSON.stringify({
          fields: [
            { name: 'city', type: 'integer' },
            { name: 'on', type: 'date' },
          ],
          foreignKeys,
        }),
      },
    );
    const { tables } = await readDataPackage(path);
    expect([...tables].map(([name, frame]) => [name, frame.length, ...dtypesOf(frame)])).toEqual([
      ['cities', 1, 'int64', 'string'],
      ['visits', 2, 'int64', 'date'],
    ]);
    expect((await validateDataPackage(join(path, 'datapackage.json'))).errors).toEqual([
      {
        resource: 'visits',
        code: 'foreignKey',
        row: 1,
        line: 3,
        field: 'city',
        reason: "The key 2 is not in 'id' of 'cities'.",
      },
    ]);
  });

  test.each([
    ['a parent folder', () => ({ path: '../outside.csv' }), 'leaves the folder'],
    ['backslashes', () => ({ path: 'a\\..\\..\\outside.csv' }), 'leaves the folder'],
    ['an absolute path', () => ({ path: at('outside.csv') }), 'leaves the folder'],
    ['a link', () => ({ path: 'link.csv' }), 'leaves the folder'],
    ['its schema', () => ({ data: [], schema: '../outside.csv' }), 'leaves the folder'],
    ['a URL', () => ({ path: pathToFileURL(at('outside.csv')).href }), 'Only local files'],
  ])('a resource cannot reach outside through %s', async (_, resource, message) => {
    fs.writeFileSync(at('outside.csv'), 'a\n1\n');
    const path = writePackage([{ name: 'r', ...resource() }]);
    fs.symlinkSync(at('outside.csv'), join(path, 'link.csv'));
    await expect(readDataPackage(path)).rejects.toThrow(message);
  });
});
