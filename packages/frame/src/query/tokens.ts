import { ParseError, type SpanframeError } from '@spanframe/kernels';

/** A piece of an expression. A `column` is a name in backticks, which is never a keyword. */
export interface Token {
  readonly kind: 'number' | 'text' | 'word' | 'column' | 'parameter' | 'symbol' | 'end';
  /** What it says, without quotes or escapes. */
  readonly text: string;
  /** Where it starts, counting from zero. */
  readonly at: number;
}

const SPACE = /\s*/y;
const NUMBER = /(?:\d[\d_]*(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const WORD = /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy;
const SYMBOL = /\*\*|\/\/|[=!<>]=|&&|\|\||[-+*/%<>=&|^~!()[\],.;]/y;
const PATTERNS = [
  ['number', NUMBER],
  ['word', WORD],
  ['symbol', SYMBOL],
] as const;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', '\\': '\\', "'": "'", '"': '"' };
/** How much of an expression an error shows on each side of the place. */
const CONTEXT = 40;

/** Splits an expression into tokens, the last of which is its end. */
export function tokenize(operation: string, source: string): Token[] {
  const tokens: Token[] = [];
  const match = (pattern: RegExp, at: number) => {
    pattern.lastIndex = at;
    return pattern.exec(source)?.[0] ?? '';
  };
  const read = (at: number): [Token, number] => {
    if ('\'"`'.includes(source[at])) return readQuoted(operation, source, at);
    const name = source[at] === '@' ? match(WORD, at + 1) : '';
    if (name) return [{ kind: 'parameter', text: name, at }, at + 1 + name.length];
    for (const [kind, pattern] of PATTERNS) {
      const text = match(pattern, at);
      if (text) return [{ kind, text, at }, at + text.length];
    }
    throw errorAt(ParseError, `${operation}: this character has no meaning here.`, source, at);
  };
  for (let at = match(SPACE, 0).length; at < source.length; ) {
    const [token, end] = read(at);
    tokens.push(token);
    at = end + match(SPACE, end).length;
  }
  tokens.push({ kind: 'end', text: '', at: source.length });
  return tokens;
}

/** An error that shows the expression with a caret under position `at`. */
export function errorAt(
  Kind: new (message: string) => SpanframeError,
  message: string,
  source: string,
  at: number,
): SpanframeError {
  const start = Math.max(0, at - CONTEXT);
  const excerpt = source.slice(start, at + CONTEXT).replace(/[\s\p{Cc}]/gu, ' ');
  return new Kind(`${message} At position ${at}:\n  ${excerpt}\n  ${' '.repeat(at - start)}^`);
}

/** Text takes backslash escapes; in backticks, two stand for one. */
function readQuoted(operation: string, source: string, at: number): [Token, number] {
  const quote = source[at];
  let text = '';
  for (let next = at + 1; next < source.length; next++) {
    const [character, following] = [source[next], source[next + 1]];
    const escaped =
      quote === '`'
        ? character === quote && following === quote
          ? quote
          : ''
        : character === '\\' && ESCAPES[following];
    if (!escaped && character === quote) return [{ kind: quote === '`' ? 'column' : 'text', text, at }, next + 1];
    text += escaped || character;
    if (escaped) next++;
  }
  throw errorAt(ParseError, `${operation}: this quote is never closed.`, source, at);
}
