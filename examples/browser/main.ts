// Serves the viewer on this machine's loopback address: npm run viewer
import { createPageServer } from './serve.ts';

const port = Number(process.env.PORT ?? 8080);
createPageServer({ wasm: true }).listen(port, '127.0.0.1', () => console.log(`http://127.0.0.1:${port}/`));
