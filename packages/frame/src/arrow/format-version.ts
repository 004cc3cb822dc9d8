import { ParseError, showValue, UnsupportedError } from '@spanframe/kernels';

/** The version of the extra keys that Spanframe writes into Arrow metadata and Table Schemas. */
export const FORMAT_VERSION = 1;

/** Refuses a file whose extra keys are of a version that this release does not know. */
export function checkFormatVersion(version: unknown): void {
  if (!Number.isSafeInteger(version) || (version as number) < 1) {
    throw new ParseError(`The Spanframe format version is ${showValue(version)}, which is not a version number.`);
  }
  if ((version as number) > FORMAT_VERSION) {
    throw new UnsupportedError(
      `The data has Spanframe format version ${version}; this release reads up to ${FORMAT_VERSION}. Upgrade Spanframe.`,
    );
  }
}
