// Compiles the AssemblyScript kernels and embeds the bytes in a TypeScript module.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const kernels = fileURLToPath(new URL('../packages/kernels/', import.meta.url));
const flags = '-O3 --noAssert --runtime stub --enable simd --importMemory --outFile kernels.wasm'.split(' ');

let binary;
const { error, stderr } = await asc.main(['assembly/index.ts', '--baseDir', kernels, ...flags], {
  writeFile: (_name, contents) => {
    binary = contents;
  },
});
if (error) throw new Error(`The WebAssembly kernels do not compile:\n${stderr}`);

writeFileSync(
  `${kernels}src/block/wasm.generated.ts`,
  `/** The compiled form of \`assembly/\`, in base 64. */\nexport const WASM_BASE64: string = '${Buffer.from(binary).toString('base64')}';\n`,
);
