import { createServer, type Server } from 'node:http';
import { SpanframeError, writeIpc, writeTableJson } from 'spanframe';
import { delayBands, type Flights } from './delays.ts';

const ARROW = 'application/vnd.apache.arrow.stream';

/** Answers `GET /delays?from=&to=&origin=&breaks=` as an Arrow stream if the client accepts one, and else as Table Schema JSON. */
export function createService(flights: Flights): Server {
  return createServer((request, response) => {
    const send = (status: number, type: string, body: string | Uint8Array) => {
      response
        .writeHead(status, { 'content-type': type, vary: 'accept', 'x-content-type-options': 'nosniff' })
        .end(body);
    };
    const refuse = (status: number, code: string, message: string) =>
      send(status, 'application/json', JSON.stringify({ code, message }));

    const [path, query] = (request.url ?? '').split(/\?(.*)/s);
    if (request.method !== 'GET' || path !== '/delays') return refuse(404, 'NOT_FOUND', 'Ask for GET /delays.');
    try {
      const bands = delayBands(flights, new URLSearchParams(query));
      if (request.headers.accept?.includes(ARROW)) send(200, ARROW, writeIpc(bands, { format: 'stream' }));
      else send(200, 'application/json', writeTableJson(bands));
    } catch (error) {
      if (error instanceof SpanframeError) return refuse(400, error.code, error.message);
      console.error(error);
      refuse(500, 'INTERNAL', 'The query failed.');
    }
  });
}
