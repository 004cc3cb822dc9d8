/** A set of characters, as a test of one. */
export type CharacterSet = (character: string) => boolean;

/** The sets that a letter names after a backslash; its capital names all other characters. */
const NAMED_SETS: Record<string, string> = {
  d: '\\p{Nd}',
  s: '\\s',
  w: '\\p{L}\\p{N}\\p{M}_',
  // What starts and continues an XML name.
  i: '\\p{L}_:',
  c: '\\p{L}\\p{N}\\p{M}._:\\-',
};

const CONTROLS: Record<string, string> = { a: '\x07', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** The set that `\letter` or `\p{property}` stands for, or `undefined` if there is none. */
export function namedSet(letter: string, property = ''): CharacterSet | undefined {
  const lower = letter.toLowerCase();
  const members = lower === 'p' ? `\\p{${property}}` : NAMED_SETS[lower];
  if (members === undefined) return undefined;
  try {
    const expression = new RegExp(`[${letter === lower ? '' : '^'}${members}]`, 'u');
    return (character) => expression.test(character);
  } catch {
    return undefined;
  }
}

/** What a character stands for after a backslash, or `undefined` for a letter or digit without a meaning. */
export function escapedCharacter(character: string): string | undefined {
  return /[a-z\d]/i.test(character) ? CONTROLS[character] : character;
}

/** The characters from `first` through `last`, in either case if `anyCase`. */
export function characterRange(first: string, last: string, anyCase: boolean): CharacterSet {
  const codeOf = (character: string) => character.codePointAt(0) as number;
  // A change of case may give two characters, as for 'ß'.
  const within = (text: string) =>
    [...text].length === 1 && codeOf(text) >= codeOf(first) && codeOf(text) <= codeOf(last);
  return anyCase ? (character) => [character, character.toLowerCase(), character.toUpperCase()].some(within) : within;
}
