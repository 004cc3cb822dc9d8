import './build-wasm.mjs';
import { bundle } from './bundle.mjs';
import { PACKAGES } from './packages.mjs';

for (const workspace of PACKAGES) await bundle(workspace);
