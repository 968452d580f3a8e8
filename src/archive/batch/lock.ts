// Keeps two batches from running the same decks into one folder at once. Shards of one batch may share it.
//
// Each batch puts down a claim, and then reads the others'. Of two that overlap, at least the later to read must see
// the other, so both cannot go on. One that sees a rival takes its own claim up again and waits. This asks nothing of
// the file system but that a file, once written, can be seen, which holds on shared disks where locks may not.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { attempt, errorCode, removeQuietly, systemFault, writeWhole } from '../../node/files.js';

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

interface Claim {
  readonly host: string;
  readonly pid: number;
  readonly shard?: Shard;
}

const CLAIM_NAME = /^\.ghostf-claim-/;
/** Milliseconds. A claim is touched this often, and one on another machine is dead after many missed beats. */
const HEARTBEAT = 10_000;
const LONGEST_SILENCE = 12 * HEARTBEAT;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** A claim that was left by a kill is removed. */
function liveClaim(file: string): Claim | undefined {
  try {
    const claim = JSON.parse(fs.readFileSync(file, 'utf8')) as Claim;
    const isSilent = Date.now() - fs.statSync(file).mtimeMs > LONGEST_SILENCE;
    // A process that is stopped keeps its claim. One whose number has come round again since a restart does not.
    const isBeforeBoot = Date.now() - fs.statSync(file).mtimeMs > 1000 * os.uptime();
    if (claim.host === os.hostname() ? isRunning(claim.pid) && !isBeforeBoot : !isSilent) return claim;
  } catch {
    // It has gone, or it is damaged. Claims are written whole.
  }
  removeQuietly(file);
  return undefined;
}

function overlap(one?: Shard, other?: Shard): boolean {
  return one === undefined || other === undefined || one.count !== other.count || one.index === other.index;
}

/** Waits until the folder is free, and gives the function that frees it again. `onWait` is told once of a rival. */
export async function claimFolder(
  directory: string,
  shard: Shard | undefined,
  onWait: (rival: string) => void,
): Promise<() => void> {
  const own: Claim = { host: os.hostname(), pid: process.pid, shard };
  const name = `.ghostf-claim-${own.host.replace(/\W/g, '')}-${own.pid}`;
  const file = path.join(directory, name);
  for (let isFirst = true; ; isFirst = false) {
    try {
      writeWhole(file, JSON.stringify(own));
    } catch (error) {
      throw systemFault((error as Error).cause ?? error, 'write in', directory);
    }
    const others = attempt('read the folder', directory, () => fs.readdirSync(directory)).filter(
      (other) => CLAIM_NAME.test(other) && other !== name,
    );
    const rival = others
      .flatMap((other) => liveClaim(path.join(directory, other)) ?? [])
      .find((claim) => overlap(shard, claim.shard));
    if (rival === undefined) break;
    removeQuietly(file);
    if (isFirst) onWait(`process ${rival.pid} on ${rival.host}`);
    // Two that saw each other must not try again in step.
    await pause(100 + 400 * Math.random());
  }
  const beat = setInterval(() => fs.utimes(file, new Date(), new Date(), () => undefined), HEARTBEAT).unref();
  return () => {
    clearInterval(beat);
    removeQuietly(file);
  };
}
