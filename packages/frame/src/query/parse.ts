import { DtypeError, LimitError, ParseError, showValue } from '@spanframe/kernels';
import type { Expression, Infix, Statement, Step } from './syntax.ts';
import { errorAt, type Token, tokenize } from './tokens.ts';

/** The deepest that brackets, calls and prefixes may nest. */
export const MAX_NESTING = 64;

type Operators = Readonly<Record<string, Infix>>;

// As in pandas, `&` and `|` bind as loosely as `and` and `or`.
const OR: Operators = { or: 'or', '|': 'or', '||': 'or' };
const XOR: Operators = { '^': 'xor' };
const AND: Operators = { and: 'and', '&': 'and', '&&': 'and' };
const COMPARISONS: Operators = {
  '==': 'eq',
  '!=': 'ne',
  '<': 'lt',
  '<=': 'le',
  '>': 'gt',
  '>=': 'ge',
  in: 'in',
  not: 'not in',
};
const SUMS: Operators = { '+': 'add', '-': 'sub' };
const PRODUCTS: Operators = { '*': 'mul', '/': 'div', '//': 'floordiv', '%': 'mod' };
const CONSTANTS: Readonly<Record<string, unknown>> = {
  true: true,
  True: true,
  false: false,
  False: false,
  null: null,
  None: null,
};
const KEYWORDS = ['and', 'or', 'not', 'in'];

/** Parses one expression, or one or more assignments. */
export function parseStatements(operation: string, source: string): Statement[] {
  if (typeof source !== 'string')
    throw new DtypeError(`${operation}: expected an expression as text, not ${showValue(source)}.`);
  return new Parser(operation, source).statements();
}

/** Recursive descent, with a method for each precedence. */
class Parser {
  readonly #operation: string;
  readonly #source: string;
  readonly #tokens: readonly Token[];
  #next = 0;
  #depth = 0;

  constructor(operation: string, source: string) {
    this.#operation = operation;
    this.#source = source;
    this.#tokens = tokenize(operation, source);
  }

  statements(): Statement[] {
    const statements: Statement[] = [];
    while (this.#operation === 'eval' && ['word', 'column'].includes(this.#peek().kind) && this.#sees('=', 1)) {
      const target = this.#peek().text;
      this.#next += 2;
      statements.push({ target, expression: this.#or() });
      this.#take(';');
    }
    if (statements.length === 0) statements.push({ target: null, expression: this.#or() });
    if (this.#peek().kind !== 'end')
      throw this.#unexpected(this.#sees('=') ? "'==' to compare" : 'an operator or the end');
    return statements;
  }

  #or(): Expression {
    return this.#chain(OR, () => this.#chain(XOR, () => this.#chain(AND, () => this.#not())));
  }

  #not(): Expression {
    const { at } = this.#peek();
    if (this.#take('not')) return { kind: 'prefix', operator: 'not', operand: this.#nested(() => this.#not()), at };
    return this.#chain(COMPARISONS, () => this.#chain(SUMS, () => this.#chain(PRODUCTS, () => this.#prefixed())));
  }

  #chain(operators: Operators, operand: () => Expression): Expression {
    const first = operand();
    const steps: Step[] = [];
    for (
      let token = this.#peek();
      Object.hasOwn(operators, token.text) && this.#take(token.text);
      token = this.#peek()
    ) {
      if (token.text === 'not') this.#expect('in');
      steps.push({ operator: operators[token.text], operand: operand(), at: token.at });
    }
    return steps.length === 0
      ? first
      : { kind: operators === COMPARISONS ? 'comparison' : 'chain', first, steps, at: first.at };
  }

  #prefixed(): Expression {
    const { at, text } = this.#peek();
    const inner = () => this.#nested(() => this.#prefixed());
    if (this.#take('+')) return inner();
    if (this.#take('-') || this.#take('~') || this.#take('!'))
      return { kind: 'prefix', operator: text === '-' ? 'neg' : 'not', operand: inner(), at };
    const first = this.#methods(this.#atom());
    const power = this.#peek();
    return this.#take('**')
      ? { kind: 'chain', first, steps: [{ operator: 'pow', operand: inner(), at: power.at }], at }
      : first;
  }

  /** `x.f(y)` is another spelling of `f(x, y)`. */
  #methods(receiver: Expression): Expression {
    if (!this.#take('.')) return receiver;
    const { kind, text: name, at } = this.#peek();
    if (kind !== 'word') throw this.#unexpected('the name of a function');
    this.#next++;
    this.#expect('(');
    return this.#nested(() => this.#methods({ kind: 'call', name, operands: [receiver, ...this.#items(')')], at }));
  }

  #atom(): Expression {
    const { kind, text, at } = this.#peek();
    if (this.#take('[')) return { kind: 'list', items: this.#items(']'), at };
    if (this.#take('(')) {
      const items = this.#items(')');
      return items.length === 1 && !this.#sees(',', -2) ? items[0] : { kind: 'list', items, at };
    }
    if (kind === 'symbol' || kind === 'end' || (kind === 'word' && KEYWORDS.includes(text)))
      throw this.#unexpected('a value');
    this.#next++;
    if (kind === 'number') return { kind: 'value', value: readNumber(text), at };
    if (kind === 'text') return { kind: 'value', value: text, at };
    if (kind !== 'word') return { kind, name: text, at };
    if (Object.hasOwn(CONSTANTS, text)) return { kind: 'value', value: CONSTANTS[text], at };
    return this.#take('(')
      ? { kind: 'call', name: text, operands: this.#items(')'), at }
      : { kind: 'column', name: text, at };
  }

  #items(closing: string): Expression[] {
    const items: Expression[] = [];
    while (!this.#sees(closing)) {
      items.push(this.#nested(() => this.#or()));
      if (!this.#take(',')) break;
    }
    this.#expect(closing);
    return items;
  }

  #nested(parse: () => Expression): Expression {
    if (++this.#depth > MAX_NESTING) {
      const message = `${this.#operation}: the expression nests more than ${MAX_NESTING} deep.`;
      throw errorAt(LimitError, message, this.#source, this.#peek().at);
    }
    const expression = parse();
    this.#depth--;
    return expression;
  }

  #peek(): Token {
    return this.#tokens[this.#next];
  }

  #sees(text: string, ahead = 0): boolean {
    const token = this.#tokens[this.#next + ahead];
    return token?.text === text && (token.kind === 'symbol' || token.kind === 'word');
  }

  #take(text: string): boolean {
    const seen = this.#sees(text);
    if (seen) this.#next++;
    return seen;
  }

  #expect(text: string): void {
    if (!this.#take(text)) throw this.#unexpected(`'${text}'`);
  }

  #unexpected(wanted: string): Error {
    const { kind, text, at } = this.#peek();
    const found = kind === 'end' ? 'the end' : showValue(text);
    return errorAt(ParseError, `${this.#operation}: expected ${wanted}, not ${found}.`, this.#source, at);
  }
}

/** A whole number that a double cannot hold stays exact. */
function readNumber(text: string): number | bigint {
  const digits = text.replaceAll('_', '');
  const value = Number(digits);
  return /^\d+$/.test(digits) && !Number.isSafeInteger(value) && value <= 2 ** 64 ? BigInt(digits) : value;
}
