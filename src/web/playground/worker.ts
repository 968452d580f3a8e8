// The playground's worker. The page starts two: one runs the deck, and the other does its services.
import type { Answer } from '../live/events.js';
import type { Bench } from './bench.js';
import { Dialogue } from './dialogue.js';
import { SERVICES, type PlaygroundServices } from './services.js';

export type WorkerOrder =
  | { readonly bench: Bench }
  | { readonly answer: Answer }
  | { readonly service: keyof PlaygroundServices; readonly given: readonly unknown[] };

export type ServiceReply = { readonly result: unknown } | { readonly failure: string };

async function serve(service: keyof PlaygroundServices, given: readonly unknown[]): Promise<ServiceReply> {
  try {
    return { result: await (Reflect.apply(SERVICES[service], undefined, given) as Promise<unknown>) };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

function listen(): void {
  let dialogue: Dialogue | undefined;
  addEventListener('message', ({ data, ports }: MessageEvent<WorkerOrder>) => {
    if ('service' in data) void serve(data.service, data.given).then((reply) => ports[0].postMessage(reply));
    else if ('answer' in data) dialogue?.answer(data.answer);
    else (dialogue = new Dialogue(data.bench, (news) => postMessage(news))).run();
  });
}

listen();
