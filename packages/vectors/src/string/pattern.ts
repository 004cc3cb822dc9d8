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
  const source = checkText(operation, 'the pattern', pattern).replace(/\\(U[\da-fA-F]{8}|N\{|.)/gs, (escaped, name) => {
    // Left as they are, Python's own escapes would silently match their letter.
    if (name === 'N{')
      throw new ParseError(`${operation}: JavaScript has no \\N{…} escape. Write the character itself.`);
    if (name.length > 2)
      return String.fromCodePoint(Math.min(Number.parseInt(name.slice(1), 16), 0x10ffff)).replace(/^.$/, escapePattern);
    return name === 'A' ? '(?<![^])' : name === 'Z' ? '(?![^])' : escaped;
  });
  let failure: unknown;
  for (const unicode of ['u', '']) {
    try {
      return new RegExp(source, flags + unicode);
    } catch (error) {
      failure = error;
    }
  }
  throw new ParseError(`${operation}: ${(failure as Error).message}.`);
}
