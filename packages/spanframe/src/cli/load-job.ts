import { Console } from 'node:console';
import module from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DataFrame, Series } from '@spanframe/frame';
import { DtypeError, showValue } from '@spanframe/kernels';

/** Loads a user's module, whose default export turns one frame into another. `home` is the URL of the command's file. */
export async function loadJob(path: string, home: string): Promise<(batch: DataFrame) => Promise<DataFrame>> {
  // Standard output carries the data.
  globalThis.console = new Console(process.stderr) as Console & typeof console;
  // A job has to use the classes that its frames are made of, whether or not it has a copy installed beside it.
  const entries = JSON.stringify([
    ['spanframe', new URL('index.js', home)],
    ['spanframe/node', new URL('node.js', home)],
  ]);
  const hook = `export const resolve = (name, context, next) => next(new Map(${entries}).get(name) ?? name, context);`;
  module.register?.(`data:text/javascript,${encodeURIComponent(hook)}`);

  const { default: job } = await import(pathToFileURL(resolve(path)).href);
  if (typeof job !== 'function')
    throw new DtypeError(`${path} must export a function as its default, not ${showValue(job)}.`);
  return async (batch) => {
    const result = await job(batch);
    if (result instanceof DataFrame || result instanceof Series)
      return result instanceof Series ? result.toFrame() : result;
    throw new DtypeError(`${path} must return a DataFrame or a Series, not ${showValue(result)}.`);
  };
}
