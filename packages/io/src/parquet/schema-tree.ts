import { ParseError } from '@spanframe/kernels';
import type { SchemaElement } from 'hyparquet';
import type { Budget } from '../input/limits.ts';

/** A field of a Parquet schema, with the levels by which its values are told apart. */
export interface SchemaNode {
  readonly element: SchemaElement;
  readonly children: readonly SchemaNode[];
  /** The definition level from which the field is present. */
  readonly definition: number;
  /** The number of repeated fields down to this one. */
  readonly repetition: number;
  /** The number of its first leaf among the columns of a row group. */
  readonly firstLeaf: number;
}

/** The top-level fields of a schema that is listed depth first. */
export function schemaTree(elements: readonly SchemaElement[], budget: Budget): readonly SchemaNode[] {
  let [next, leaves] = [0, 0];
  const build = (parentDefinition: number, parentRepetition: number, depth: number): SchemaNode => {
    const element = elements[next++];
    if (typeof element?.name !== 'string')
      throw new ParseError('the schema is damaged: it has fewer fields than it declares.');
    budget.check('maxDepth', Math.ceil(depth / 2), 'the nesting of the schema');
    const definition = parentDefinition + (depth > 0 && element.repetition_type !== 'REQUIRED' ? 1 : 0);
    const repetition = parentRepetition + (depth > 0 && element.repetition_type === 'REPEATED' ? 1 : 0);
    const [firstLeaf, children] = [leaves, [] as SchemaNode[]];
    while (children.length < (element.num_children ?? 0)) children.push(build(definition, repetition, depth + 1));
    if (children.length === 0 && depth > 0) {
      if (!element.type) throw new ParseError('the schema is damaged: a field has no type.');
      budget.check('maxColumns', ++leaves, 'the number of columns');
    }
    return { element, children, definition, repetition, firstLeaf };
  };
  return build(0, 0, 0).children;
}

/** The leaves under a field, in order. */
export function leavesOf(node: SchemaNode): SchemaNode[] {
  return node.children.length === 0 ? [node] : node.children.flatMap(leavesOf);
}
