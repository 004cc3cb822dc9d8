import { asValidity, Bitmap, ParseError, type Validity } from '@spanframe/kernels';
import {
  CategoricalDtype,
  CategoricalVector,
  extensionOf,
  fromArrow,
  type ListLayout,
  ListVector,
  listLayoutOf,
  StructVector,
  type Vector,
} from '@spanframe/vectors';
import { Bool, DataType, Field } from 'apache-arrow';
import { logicalValues } from './logical-values.ts';
import type { Leaf } from './read-leaf.ts';
import type { SchemaNode } from './schema-tree.ts';

/** Which entries of a leaf are rows of a column: those that reach this definition level, and repeat no deeper. */
interface Scope {
  readonly definition: number;
  readonly repetition: number;
}

/** The leaves that have been read, by their number. */
type Leaves = ReadonlyMap<number, Leaf>;

/** Builds the column of a top-level field from the levels of its leaves. `hint` is its field in the Arrow schema. */
export function assemble(node: SchemaNode, leaves: Leaves, hint: Field | undefined): Vector {
  return column(node, { definition: 0, repetition: 0 }, leaves, hint);
}

function column(node: SchemaNode, scope: Scope, leaves: Leaves, hint: Field | undefined): Vector {
  // A repeated field that no list wraps is a list by itself.
  const vector =
    node.repetition > scope.repetition
      ? list(node, node, null, scope, leaves, hint)
      : single(node, scope, leaves, hint);
  return hint && extensionOf(hint.type, hint) ? fromArrow(vector.toArrowData(), hint) : vector;
}

function single(node: SchemaNode, scope: Scope, leaves: Leaves, hint: Field | undefined): Vector {
  const leaf = leaves.get(node.firstLeaf) as Leaf;
  if (node.children.length === 0) return values(node, leaf, scope, hint?.type);
  const slots = slotsOf(leaf, scope);
  const validity = asValidity(
    Bitmap.from(
      slots.length,
      (row) => leaf.definitions.length === 0 || leaf.definitions[slots[row]] >= node.definition,
    ),
  );
  const {
    children: [repeated, ...others],
    element,
  } = node;
  const kind = element.logical_type?.type ?? element.converted_type ?? '';
  if (/^(LIST|MAP)/.test(kind) && others.length === 0 && repeated.repetition > node.repetition) {
    // Older writers leave out the level between a list and its items.
    const wraps = kind === 'LIST' && repeated.children.length === 1 && !/^array$|_tuple$/.test(repeated.element.name);
    const isMap = kind !== 'LIST' && repeated.children.length === 2;
    return list(
      repeated,
      wraps ? repeated.children[0] : repeated,
      validity,
      scope,
      leaves,
      hint,
      isMap ? 'map' : 'list',
    );
  }
  const hints = hint?.type.children?.length === node.children.length ? hint.type.children : [];
  const children = node.children.map((child, at) => column(child, scope, leaves, hints[at]));
  if (children.some(({ length }) => length !== slots.length)) throw uneven();
  return new StructVector(
    node.children.map((child, at) => fieldOf(child, hints[at])),
    children,
    slots.length,
    validity,
  );
}

function list(
  repeated: SchemaNode,
  item: SchemaNode,
  validity: Validity,
  scope: Scope,
  leaves: Leaves,
  hint: Field | undefined,
  kind: ListLayout['kind'] = 'list',
): Vector {
  const leaf = leaves.get(repeated.firstLeaf) as Leaf;
  const [slots, itemSlots] = [slotsOf(leaf, scope), slotsOf(leaf, repeated)];
  const offsets = new Int32Array(slots.length + 1).fill(itemSlots.length);
  for (let row = 0, count = 0; row < slots.length; row++) {
    while (count < itemSlots.length && itemSlots[count] < slots[row]) count++;
    offsets[row] = count;
  }
  const hinted = hint && listLayoutOf(hint.type);
  const layout =
    hinted && (hinted.kind === 'map') === (kind === 'map') ? hinted : { kind, field: fieldOf(item, undefined) };
  const items = (item === repeated ? single : column)(item, repeated, leaves, hinted?.field);
  if (items.length !== itemSlots.length) throw uneven();
  const lists = new ListVector(offsets, items, validity, layout);
  if (layout.size === undefined) return lists;
  const rows = slots.map((_, row) => (lists.isValid(row) ? row : -1));
  if (rows.some((row) => row >= 0 && offsets[row + 1] - offsets[row] !== layout.size)) throw uneven();
  // Gathering gives the missing rows of a fixed-size list their items.
  return lists.gather(rows);
}

function values(node: SchemaNode, leaf: Leaf, scope: Scope, hint: DataType | undefined): Vector {
  const typed = logicalValues(leaf.values, node.element, DataType.isDictionary(hint) ? hint.dictionary : hint);
  const complete = leaf.places.length === leaf.entries && node.repetition === 0;
  let next = 0;
  const places = complete
    ? leaf.places
    : slotsOf(leaf, scope).map((entry) => (leaf.definitions[entry] === node.definition ? leaf.places[next++] : -1));
  if (!DataType.isDictionary(hint)) return complete && !leaf.encoded ? typed : typed.gather(places);
  // Writers of Arrow data put all the categories, in their order, into the dictionary page.
  const [codes, categories] = typed.factorize();
  return CategoricalVector.encode(
    new CategoricalDtype(categories, hint.isOrdered),
    places.map((place) => (place < 0 ? -1 : codes[place])),
  );
}

/** The entry at which each row of a scope starts. */
function slotsOf({ definitions, repetitions, entries }: Leaf, { definition, repetition }: Scope): Int32Array {
  const slots = new Int32Array(entries);
  let count = 0;
  for (let entry = 0; entry < entries; entry++) {
    const reaches = definition === 0 || definitions[entry] >= definition;
    if (reaches && (repetitions.length === 0 || repetitions[entry] <= repetition)) slots[count++] = entry;
  }
  return slots.subarray(0, count);
}

// A nested column takes only the name, the nullability and the metadata from the field of a child.
function fieldOf({ element }: SchemaNode, hint: Field | undefined): Field {
  return hint ?? new Field(element.name, new Bool(), element.repetition_type === 'OPTIONAL');
}

function uneven(): ParseError {
  return new ParseError('the parts of a nested value do not agree in length.');
}
