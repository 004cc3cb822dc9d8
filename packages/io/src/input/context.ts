import { SpanframeError } from '@spanframe/kernels';

/** Puts `place` before the message of one of our errors. Any other error is returned as it is. */
export function placed(place: string, error: unknown): unknown {
  if (error instanceof SpanframeError) {
    const message = `${place}: ${error.message}`;
    error.stack = error.stack?.replace(error.message, () => message);
    error.message = message;
  }
  return error;
}

/** Runs `step`, so that its errors say which operation, column or batch they arose in. */
export function within<T>(place: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw placed(place, error);
  }
}

/** {@link within}, for a step that waits. */
export async function withinAsync<T>(place: string, step: () => Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    throw placed(place, error);
  }
}
