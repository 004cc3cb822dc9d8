import { ParseError, showValue } from '@spanframe/kernels';
import { RE2JS } from 're2js';

/** The classes of XML Schema that RE2 lacks: the characters that start and continue an XML name. */
const XML_CLASSES: Record<string, string> = { i: '\\p{L}_:', c: '\\p{L}\\p{N}\\p{M}._:\\-' };

/** A test of whether a whole text matches `pattern`, in time linear in the text whatever the pattern. */
export function wholeMatcher(pattern: string): (text: string) => boolean {
  const refuse = (why: string, cause?: unknown) =>
    new ParseError(`the pattern ${showValue(pattern)} cannot be used: ${why}.`, { cause });
  let inClass = false;
  const source = pattern.replace(/\\.|-?\[|\]/gs, (piece) => {
    if (piece === '-[' && inClass) throw refuse('subtracting one class from another is not supported');
    if (!piece.startsWith('\\')) inClass = piece !== ']';
    const members = piece.startsWith('\\') ? XML_CLASSES[piece[1].toLowerCase()] : undefined;
    if (members === undefined) return piece;
    const negated = piece[1] < 'a';
    return inClass && !negated ? members : `[${negated ? '^' : ''}${members}]`;
  });
  try {
    const compiled = RE2JS.compile(source);
    return (text) => compiled.matches(text);
  } catch (cause) {
    throw refuse(
      `${(cause as Error).message.slice(0, 120)} (back-references and look-around are not supported)`,
      cause,
    );
  }
}
