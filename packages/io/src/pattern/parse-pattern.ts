import { ParseError, showValue } from '@spanframe/kernels';
import { type CharacterSet, characterRange, escapedCharacter, namedSet } from './characters.ts';

/** A place between characters that a pattern can ask for. */
export type Anchor = 'start' | 'end' | 'wordEdge' | 'noWordEdge';

/** A regular expression as a tree. */
export type Pattern =
  | { readonly kind: 'set'; readonly has: CharacterSet }
  | { readonly kind: 'anchor'; readonly anchor: Anchor }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Pattern[] }
  | { readonly kind: 'repeat'; readonly part: Pattern; readonly least: number; readonly most: number };

const ANCHORS: Record<string, Anchor> = {
  '^': 'start',
  '\\A': 'start',
  $: 'end',
  '\\Z': 'end',
  '\\z': 'end',
  '\\b': 'wordEdge',
  '\\B': 'noWordEdge',
};

const DEEPEST = 100;

/** The error for a pattern that cannot be used. */
export function badPattern(source: string, why: string): ParseError {
  return new ParseError(`the pattern ${showValue(source)} cannot be used: ${why}.`);
}

/** Reads the syntax of XML Schema, with the anchors, groups and leading flags that schemas written for Python have. */
export function parsePattern(source: string): Pattern {
  return new PatternParser(source).whole();
}

class PatternParser {
  readonly #source: string;
  #at = 0;
  #flags = '';

  constructor(source: string) {
    this.#source = source;
  }

  whole(): Pattern {
    this.#flags = this.#take(/\(\?([isu]+)\)/y)?.[1] ?? '';
    const pattern = this.#choice(0);
    return this.#at < this.#source.length ? this.#refuse('a ) closes no group') : pattern;
  }

  #choice(depth: number): Pattern {
    if (depth > DEEPEST) this.#refuse(`its groups are nested more than ${DEEPEST} deep`);
    const choices: Pattern[] = [];
    do {
      const parts: Pattern[] = [];
      while (!this.#take(/(?=[|)]|$)/y)) parts.push(this.#repeated(this.#atom(depth)));
      choices.push({ kind: 'sequence', parts });
    } while (this.#take(/\|/y));
    return { kind: 'choice', parts: choices };
  }

  #repeated(part: Pattern): Pattern {
    // Whether a repeat is lazy does not change which whole texts match.
    const found = this.#take(/(?:([?*+])|\{(?=,?\d)(\d*)(,?)(\d*)\})\??/y);
    if (!found) return part;
    const [, sign, from, comma, to] = found;
    if (sign) return { kind: 'repeat', part, least: Number(sign === '+'), most: sign === '?' ? 1 : Infinity };
    const [least, most] = [Number(from), Number(comma ? to || Infinity : from)];
    return least > most ? this.#refuse(`${found[0]} counts backwards`) : { kind: 'repeat', part, least, most };
  }

  #atom(depth: number): Pattern {
    if (this.#take(/[?*+]|\{(?=,?\d)\d*,?\d*\}/y)) this.#refuse('a repeat has nothing to repeat');
    const anchor = this.#take(/[$^]|\\[AZzbB]/y);
    if (anchor) return { kind: 'anchor', anchor: ANCHORS[anchor[0]] };
    if (this.#take(/\((?:\?:|\?P?<\w+>|(?!\?))/y)) {
      const group = this.#choice(depth + 1);
      return this.#take(/\)/y) ? group : this.#refuse('a ( is never closed');
    }
    if (this.#take(/\(/y)) this.#refuse('look-around, and flags other than a leading (?i) or (?s), are not supported');
    if (this.#take(/\[/y)) return { kind: 'set', has: this.#bracketed(depth) };
    if (this.#take(/\./y)) return { kind: 'set', has: (character) => character !== '\n' || this.#flags.includes('s') };
    const member = this.#member();
    return { kind: 'set', has: typeof member === 'string' ? this.#range(member, member) : member };
  }

  /** The rest of a class after its `[`. It may end by subtracting another, as in `[a-z-[aeiou]]`. */
  #bracketed(depth: number): CharacterSet {
    if (depth > DEEPEST) this.#refuse(`its classes are nested more than ${DEEPEST} deep`);
    const negated = this.#take(/\^/y) !== null;
    const members: CharacterSet[] = [];
    do members.push(this.#memberOrRange());
    while (!this.#take(/(?=\]|-\[)/y));
    const subtracted = this.#take(/-\[/y) && this.#bracketed(depth + 1);
    if (!this.#take(/\]/y)) this.#refuse('a subtracted class must come last in its [ ]');
    return (character) => members.some((has) => has(character)) !== negated && !subtracted?.(character);
  }

  #memberOrRange(): CharacterSet {
    if (this.#take(/\[:\^?[a-z]+:\]/y)) this.#refuse('POSIX classes are not supported; use \\p{L} and the like');
    const first = this.#member();
    if (typeof first !== 'string') return first;
    const last = this.#take(/-(?![[\]])/y) ? this.#member() : first;
    const range = typeof last === 'string' && this.#range(first, last);
    return range && characterRange(first, last, false)(first) ? range : this.#refuse('a range is out of order');
  }

  /** One character, or the set that an escape names. */
  #member(): string | CharacterSet {
    const code = this.#take(/\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4})/y);
    if (code) return String.fromCharCode(Number.parseInt(code[0].slice(2), 16));
    const found = this.#take(/\\([pP])\{([\w=]+)\}|\\(.)|[^\\]/suy) ?? this.#refuse('it stops short');
    const [text, , property, letter = found[1]] = found;
    if (letter === undefined) return text;
    if (/[1-9]/.test(letter)) this.#refuse('back-references are not supported');
    return escapedCharacter(letter) ?? namedSet(letter, property) ?? this.#refuse(`${text} is not known`);
  }

  #range(first: string, last: string): CharacterSet {
    return characterRange(first, last, this.#flags.includes('i'));
  }

  #take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.#at;
    const found = token.exec(this.#source);
    if (found) this.#at = token.lastIndex;
    return found;
  }

  #refuse(why: string): never {
    throw badPattern(this.#source, why);
  }
}
