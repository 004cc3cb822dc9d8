import { type CharacterSet, namedSet } from './characters.ts';
import { type Anchor, badPattern, type Pattern, parsePattern } from './parse-pattern.ts';

// A schema may come from anyone, and `RegExp` can backtrack without end. Here a text is read once, following every
// way through the pattern at the same time.

/** A character costs at most one visit to each step. */
const MOST_STEPS = 10_000;
/** How many steps and moves the remembered states may hold in all. */
const MOST_REMEMBERED = 500_000;

/** A place in a pattern. It takes a character, or asks for an anchor, or neither, and then goes on to all of `next`. */
interface Step {
  readonly has?: CharacterSet;
  readonly anchor?: Anchor;
  readonly next: number[];
}

type Neighbour = 'none' | 'word' | 'other';

/** The steps that a text has led to. */
interface State {
  readonly steps: readonly number[];
  readonly before: Neighbour;
  /** The state after each character that has come up here. */
  readonly moves: Map<number, State>;
  accepts?: boolean;
}

const ACCEPT = 0;

/** A test of whether a whole text matches `source`, in time linear in the text whatever the pattern. */
export function wholeMatcher(source: string): (text: string) => boolean {
  const steps = laySteps(source);
  const isWord = namedSet('w') as CharacterSet;
  const states = new Map<string, State>();
  const first: State = { steps: [steps.length - 1], before: 'none', moves: new Map() };
  let remembered = 0;

  const move = (from: State, code: number): State => {
    if (remembered > MOST_REMEMBERED) {
      for (const state of [first, ...states.values()]) state.moves.clear();
      states.clear();
      remembered = 0;
    }
    const character = String.fromCodePoint(code);
    const before = isWord(character) ? 'word' : 'other';
    const taken = [...reachable(steps, from, before)].filter((step) => steps[step].has?.(character));
    const reached = [...new Set(taken.flatMap((step) => steps[step].next))].sort((a, b) => a - b);
    const key = `${before} ${reached}`;
    const state = states.get(key) ?? { steps: reached, before, moves: new Map() };
    remembered += states.has(key) ? 1 : reached.length + 8;
    states.set(key, state);
    from.moves.set(code, state);
    return state;
  };

  return (text) => {
    let state = first;
    for (let at = 0; at < text.length && state.steps.length > 0; at++) {
      const code = text.codePointAt(at) as number;
      if (code > 0xffff) at++;
      state = state.moves.get(code) ?? move(state, code);
    }
    state.accepts ??= reachable(steps, state, 'none').has(ACCEPT);
    return state.accepts;
  };
}

/** The steps that can be reached from a state without taking a character. */
function reachable(steps: readonly Step[], { steps: from, before }: State, after: Neighbour): Set<number> {
  const edge = (before === 'word') !== (after === 'word');
  const holds = { start: before === 'none', end: after === 'none', wordEdge: edge, noWordEdge: !edge };
  const found = new Set(from);
  // A set's iterator also visits what is added on the way.
  for (const step of found) {
    const { has, anchor, next } = steps[step];
    if (!has && (!anchor || holds[anchor])) for (const other of next) found.add(other);
  }
  return found;
}

/** The steps of a pattern, laid from its end, so that the last is where a text starts. */
function laySteps(source: string): Step[] {
  const steps: Step[] = [{ next: [] }];
  const add = (step: Step) => {
    if (steps.length >= MOST_STEPS) throw badPattern(source, `with its repeats it has over ${MOST_STEPS} steps`);
    return steps.push(step) - 1;
  };

  const lay = (pattern: Pattern, then: number): number => {
    switch (pattern.kind) {
      case 'set':
        return add({ has: pattern.has, next: [then] });
      case 'anchor':
        return add({ anchor: pattern.anchor, next: [then] });
      case 'sequence':
        return pattern.parts.reduceRight((rest, part) => lay(part, rest), then);
      case 'choice':
        return add({ next: [...new Set(pattern.parts.map((part) => lay(part, then)))] });
      case 'repeat': {
        const { part, least, most } = pattern;
        let start = then;
        if (most === Infinity) {
          start = add({ next: [then] });
          steps[start].next.push(lay(part, start));
        } else for (let left = most - least; left > 0; left--) start = add({ next: [lay(part, start), then] });
        for (let left = least; left > 0; left--) start = lay(part, start);
        return start;
      }
    }
  };

  lay(parsePattern(source), ACCEPT);
  return steps;
}
