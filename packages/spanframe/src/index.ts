export * from '@spanframe/display';
export * from '@spanframe/frame';
export * from '@spanframe/io';
export {
  DtypeError,
  FrequencyError,
  LengthError,
  LimitError,
  LookupError,
  OptionError,
  OverflowError,
  ParseError,
  SpanframeError,
  UnsupportedError,
  useEngine,
  ValueError,
} from '@spanframe/kernels';
export * from '@spanframe/time';
export * from '@spanframe/vectors';
