import type { BinaryOperator } from '@spanframe/vectors';

/** An operator between two operands. */
export type Infix = BinaryOperator | 'in' | 'not in';

/** An operator and its right operand. */
export interface Step {
  readonly operator: Infix;
  readonly operand: Expression;
  readonly at: number;
}

/**
 * A parsed expression. Operators of one precedence make a flat `chain` or `comparison`, so only brackets and
 * prefixes add depth. `at` is the position in the source.
 */
export type Expression = { readonly at: number } & (
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'column' | 'parameter'; readonly name: string }
  | { readonly kind: 'list'; readonly items: readonly Expression[] }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Expression[] }
  | { readonly kind: 'prefix'; readonly operator: 'neg' | 'not'; readonly operand: Expression }
  | { readonly kind: 'chain' | 'comparison'; readonly first: Expression; readonly steps: readonly Step[] }
);

/** An expression, and the column that it is assigned to, if any. */
export interface Statement {
  readonly target: string | null;
  readonly expression: Expression;
}
