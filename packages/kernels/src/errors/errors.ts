/** The base of every error that Spanframe throws on purpose. */
export abstract class SpanframeError extends Error {
  /** A stable name for the kind of error, for programs to branch on. */
  abstract readonly code: string;

  /** The class name, as stack traces show it. */
  override get name(): string {
    return this.constructor.name;
  }
}

/** A value or column has a type that the operation cannot use. */
export class DtypeError extends SpanframeError {
  /** Always `DTYPE`. */
  readonly code = 'DTYPE';
}

/** A value has the right type but is not allowed here. */
export class ValueError extends SpanframeError {
  /** Always `VALUE`. */
  readonly code = 'VALUE';
}

/** Two things that must be equally long are not. */
export class LengthError extends SpanframeError {
  /** Always `LENGTH`. */
  readonly code = 'LENGTH';
}

/** A label, column or position does not exist. */
export class LookupError extends SpanframeError {
  /** Always `LOOKUP`. */
  readonly code = 'LOOKUP';
}

/** A result does not fit its dtype. */
export class OverflowError extends SpanframeError {
  /** Always `OVERFLOW`. */
  readonly code = 'OVERFLOW';
}

/** Text or a file is not in the form that it should have. */
export class ParseError extends SpanframeError {
  /** Always `PARSE`. */
  readonly code = 'PARSE';
}

/** A frequency is unknown, or does not suit the operation. */
export class FrequencyError extends SpanframeError {
  /** Always `FREQUENCY`. */
  readonly code = 'FREQUENCY';
}

/** An option is unknown, or has a value that it does not take. */
export class OptionError extends SpanframeError {
  /** Always `OPTION`. */
  readonly code = 'OPTION';
}

/** An input or a result is larger than a stated limit. */
export class LimitError extends SpanframeError {
  /** Always `LIMIT`. */
  readonly code = 'LIMIT';
}

/** Valid input uses a feature that Spanframe does not have. */
export class UnsupportedError extends SpanframeError {
  /** Always `UNSUPPORTED`. */
  readonly code = 'UNSUPPORTED';
}
