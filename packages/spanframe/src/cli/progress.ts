const QUIET_MS = 500;
const CLEAR_LINE = '\r\x1b[K';

/** Passes batches on, with a running count of rows on the terminal once the work has taken a while. */
export async function* withProgress<F extends { length: number }>(batches: AsyncIterable<F>): AsyncGenerator<F> {
  if (!process.stderr.isTTY) return yield* batches;
  let rows = 0;
  const show = () =>
    process.stderr.write(`${CLEAR_LINE}${rows === 0 ? 'Reading…' : `${rows.toLocaleString('en-US')} rows…`}`);
  const timer = setInterval(show, QUIET_MS).unref();
  try {
    for await (const batch of batches) {
      rows += batch.length;
      yield batch;
    }
  } finally {
    clearInterval(timer);
    process.stderr.write(CLEAR_LINE);
  }
}
