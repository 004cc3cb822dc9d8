import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A path in the folder of public test files beside the checkout. */
export const sharedData = (path = '') => fileURLToPath(new URL(`../../shared/data/${path}`, import.meta.url));

/** Whether that folder is there. The tests that need it are skipped otherwise. */
export const HAS_SHARED_DATA = existsSync(sharedData());
