import { DtypeError, ParseError, showValue } from '@spanframe/kernels';

/** A JavaScript regular expression, as its source or compiled. */
export type Pattern = string | RegExp;

/** Returns `value` if it is text. */
export function checkText(operation: string, what: string, value: unknown): string {
  if (typeof value === 'string') return value;
  throw new DtypeError(`${operation}: ${what} must be text, not ${showValue(value)}.`);
}

/** The pattern that matches exactly `text`. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** Whether the source of a pattern matches only itself, so that it can be searched for as bytes. */
export function isLiteral(source: string): boolean {
  return escapePattern(source) === source;
}

/** Compiles a pattern with extra `flags`. Source text works on whole characters wherever its syntax allows. */
export function compilePattern(operation: string, pattern: Pattern, flags = ''): RegExp {
  if (pattern instanceof RegExp)
    return new RegExp(pattern, [...new Set(pattern.flags.replace(/[gy]/g, '') + flags)].join(''));
  checkText(operation, 'the pattern', pattern);
  let failure: unknown;
  for (const unicode of ['u', '']) {
    try {
      return new RegExp(pattern, flags + unicode);
    } catch (error) {
      failure = error;
    }
  }
  throw new ParseError(`${operation}: ${(failure as Error).message}.`);
}
