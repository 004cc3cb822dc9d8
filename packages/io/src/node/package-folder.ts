import * as fs from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { isPlainObject, ParseError, showValue, UnsupportedError, ValueError } from '@spanframe/kernels';
import type { Budget } from '../input/limits.ts';
import { parseJson } from '../json/json-value.ts';

/** The folder of a data package. It opens nothing outside itself. */
export class PackageFolder {
  /** The content of `datapackage.json`. */
  readonly descriptor: Record<string, unknown>;
  readonly #root: string;
  readonly #budget: Budget;

  private constructor(root: string, descriptor: Record<string, unknown>, budget: Budget) {
    this.descriptor = descriptor;
    this.#root = root;
    this.#budget = budget;
  }

  /** Opens a descriptor, or a folder that holds `datapackage.json`. */
  static async open(path: string, budget: Budget): Promise<PackageFolder> {
    const file = (await fs.stat(path)).isDirectory() ? join(path, 'datapackage.json') : path;
    const descriptor = parseJson(await fs.readFile(file), budget);
    if (
      !isPlainObject(descriptor) ||
      !Array.isArray(descriptor.resources) ||
      !descriptor.resources.every(isPlainObject)
    ) {
      throw new ParseError('a data package is an object with a list of resources.');
    }
    return new PackageFolder(await fs.realpath(dirname(file)), descriptor, budget);
  }

  /** The bytes of a file that the descriptor names. */
  async read(path: unknown): Promise<Uint8Array> {
    if (typeof path !== 'string' || path.includes('\0')) throw new ParseError(`${showValue(path)} is not a path.`);
    if (/^[a-z][a-z\d+.-]+:/i.test(path))
      throw new UnsupportedError(
        `${showValue(path)} is a URL. Only local files are read: download it into the package.`,
      );
    const outside = () => new ValueError(`the path ${showValue(path)} leaves the folder of the package.`);
    if (/^([/\\~]|[a-z]:)/i.test(path) || path.split(/[/\\]/).includes('..')) throw outside();
    const real = await fs.realpath(join(this.#root, path)).catch((cause) => {
      throw new ParseError(`the file ${showValue(path)} cannot be opened: ${cause.code}.`, { cause });
    });
    // A link inside the folder may lead out of it.
    const inside = relative(this.#root, real);
    if (inside.split(sep)[0] === '..' || isAbsolute(inside)) throw outside();
    if (!(await fs.stat(real)).isFile()) throw new ParseError(`${showValue(path)} is not a file.`);
    return fs.readFile(real);
  }

  /** A schema or a dialect, which a descriptor gives in place or by its path. */
  async resolve(value: unknown): Promise<unknown> {
    return typeof value === 'string' ? parseJson(await this.read(value), this.#budget) : (value ?? undefined);
  }
}
