// The server of the live page. It has four URLs, and maps none of them to a file.
//
// It listens on the loopback address, so no other machine can reach it. But other users of this machine can, and so can
// any site that the user's browser has open. The secret in the URL keeps out both. A site can also point a name of its
// own at this address, and so pass for the page's origin: the check of Host stops that. The check of Origin refuses a
// site that has come by the secret.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { Fault } from '../../common/diagnostic.js';
import type { PageRequest } from '../../web/live/events.js';
import { errorCode, systemFault } from '../files.js';
import type { EventLog } from './event-log.js';

const LOOPBACK = '127.0.0.1';
const SECRET_BYTES = 16;
const LONGEST_REQUEST = 100_000;

const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

export interface ServedPage {
  readonly page: string;
  readonly script: string;
  readonly log: EventLog;
  take(request: PageRequest): void;
}

export interface PageServer {
  readonly url: string;
  close(): void;
}

function reply(response: http.ServerResponse, status: number, body: string, type = 'text/plain'): void {
  response.writeHead(status, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` }).end(body);
}

function isSecret(given: string, secret: string): boolean {
  const [one, other] = [Buffer.from(given), Buffer.from(secret)];
  return one.length === other.length && timingSafeEqual(one, other);
}

/** Undefined if the text is not a request that the page could have made. */
function requestIn(body: string): PageRequest | undefined {
  try {
    const { kind, id, text, point } = JSON.parse(body) as Record<string, unknown>;
    if (kind === 'run' || kind === 'stop') return { kind };
    const isText = text === undefined || typeof text === 'string';
    const isPoint = point === undefined || (Array.isArray(point) && point.length === 2 && point.every(Number.isFinite));
    if (kind !== 'answer' || typeof id !== 'number' || !isText || !isPoint) return undefined;
    return { kind, id, text, point: point as [number, number] | undefined };
  } catch {
    return undefined;
  }
}

function takeRequest(message: http.IncomingMessage, response: http.ServerResponse, site: ServedPage): void {
  let body = '';
  message.setEncoding('utf8');
  message.on('data', (piece: string) => (body = (body + piece).slice(0, LONGEST_REQUEST)));
  message.on('end', () => {
    const request = requestIn(body);
    if (request === undefined) return reply(response, 400, 'That is not a request that the page makes.\n');
    site.take(request);
    reply(response, 200, '');
  });
}

function route(message: http.IncomingMessage, response: http.ServerResponse, site: ServedPage, name: string): void {
  switch (`${message.method} ${name}`) {
    case 'GET /':
      return reply(response, 200, site.page, 'text/html');
    case 'GET /page.js':
      return reply(response, 200, site.script, 'text/javascript');
    case 'GET /events':
      response.writeHead(200, { ...HEADERS, 'Content-Type': 'text/event-stream' }).flushHeaders();
      return site.log.follow(response);
    case 'POST /requests':
      return takeRequest(message, response, site);
    default:
      return reply(response, 404, 'There is nothing here.\n');
  }
}

/** Port 0 is any that is free. Throws a Fault if the port cannot be had. */
export async function servePage(site: ServedPage, port: number): Promise<PageServer> {
  const secret = randomBytes(SECRET_BYTES).toString('hex');
  const server = http.createServer();
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    if (errorCode(error) !== 'EADDRINUSE') throw systemFault(error, 'listen on', `port ${port}`);
    throw new Fault(`port ${port} is in use`, 'give another with --port, or leave it out for any that is free');
  }
  const origins = [LOOPBACK, 'localhost'].map(
    (name) => new URL(`http://${name}:${(server.address() as AddressInfo).port}`),
  );
  server.on('request', (message: http.IncomingMessage, response: http.ServerResponse) => {
    const own = origins.find(({ host }) => host === message.headers.host)?.origin;
    const { origin = own } = message.headers;
    if (own === undefined || origin !== own) return reply(response, 403, 'This page is only for its own machine.\n');
    const [, given = '', name = ''] = /^\/([^/?]*)([^?]*)/.exec(message.url ?? '') ?? [];
    if (!isSecret(given, secret)) return reply(response, 403, 'Use the whole URL that ghostf watch printed.\n');
    if (name === '') response.writeHead(308, { ...HEADERS, Location: `/${secret}/` }).end();
    else route(message, response, site, name);
  });
  return {
    url: `${origins[0].origin}/${secret}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
