export type { Bytes, Content } from './input/bytes.ts';
export { DEFAULT_LIMITS, type Limits } from './input/limits.ts';
export type { ColumnTypes, FrameOf, ReaderOptions } from './input/read-options.ts';
export { type ReadIpcOptions, readIpc } from './ipc/read-ipc.ts';
export { type WriteIpcOptions, writeIpc } from './ipc/write-ipc.ts';
