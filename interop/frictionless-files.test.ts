import { readdirSync, readFileSync } from 'node:fs';
import { DataFrame, ParseError, readCsv, validate } from 'spanframe';
import { readDataPackage, validateDataPackage } from 'spanframe/node';
import { describe, expect, test } from 'vitest';
import { runPython } from './python.ts';
import { HAS_SHARED_DATA, sharedData } from './shared-data.ts';

const pathOf = (name) => sharedData(`frictionless/${name}`);
const read = (name) => readFileSync(pathOf(name));
const filesLike = (pattern) =>
  HAS_SHARED_DATA ? readdirSync(pathOf(''), { recursive: true }).filter((name) => pattern.test(name)) : [];

describe.skipIf(!HAS_SHARED_DATA)('the sample files of Frictionless', () => {
  const check = (name) =>
    validate('x\n', JSON.parse(read(name)), {
      resources: { 'the-resource': new DataFrame({}), positions: new DataFrame({}) },
    });

  test.each(filesLike(/schema-valid/))('%s is a schema', (name) => {
    expect(check(name).errors.map(({ code }) => code)).toContain('header');
  });

  test.each(filesLike(/schema-invalid/))('%s is refused', (name) => {
    expect(() => check(name)).toThrow(ParseError);
  });

  test('every package has the faulty rows, and if it is valid the rows, that frictionless finds', async () => {
    const paths = filesLike(/datapackage.*json|storage.*json/).map(pathOf);
    const ours = {};
    for (const path of paths) {
      const { valid, errors } = await validateDataPackage(path);
      const rows = valid ? [...(await readDataPackage(path)).tables.values()].map(({ length }) => length) : null;
      ours[path] = { rows, faulty: [...new Set(errors.map(({ resource, line }) => `${resource}:${line}`))].sort() };
    }
    expect(paths.length).toBeGreaterThan(10);
    expect(ours).toEqual(runPython('data_packages.py', paths));
  });

  test.each([
    ['bom.csv', { id: 2, name: '中国人' }],
    ['latin1.csv', { id: 2, name: '©' }],
    ['blank-cells.csv', { id: 5, name: null }],
    ['blank-rows.csv', { id: 1102, name: 'Julie', age: 26 }],
    ['blank-headers.csv', { id: 1102, 'Unnamed: 1': 'Julie', age: 26 }],
    ['duplicate-headers.csv', { id: 1102, name: 'Julie', 'id.1': 0, age: 26, 'id.2': '001102' }],
    ['leading-zeros.csv', { value: '00003' }],
    ['capital-valid.csv', { id: 5, name: 'Rome' }],
  ])('%s ends with %j', (name, last) => {
    expect(
      readCsv(read(`py/${name}`))
        .toRecords()
        .at(-1),
    ).toEqual(last);
  });

  test.each([
    ['capital-invalid.csv', 10],
    ['defective-rows.csv', 2],
    ['schema-errors.csv', 5],
    ['structure-errors.csv', 5],
    ['escaping.csv', 4],
  ])('%s is refused at line %i', (name, line) => {
    expect(() => readCsv(read(`py/${name}`))).toThrow(`line ${line}`);
  });
});
