import fs from 'node:fs';
import { expect, test } from 'vitest';
import { DIVIDES_BY_ZERO, deck, FLOODS_PRINTER, MISTYPED, plot, says } from '../cli/decks.js';
import { until, workspace } from '../support/cli.js';

const DECKS = 1000;
const BAD = [MISTYPED, DIVIDES_BY_ZERO, FLOODS_PRINTER, deck('CALL LOST'), deck('READ(5,*) N')];
const NAMES = Array.from({ length: DECKS }, (_, at) => `${at % 7}/${at}.f`);

function deckAt(at: number) {
  if (at % 10 < BAD.length && at % 20 < 10) return BAD[at % 10];
  return at % 2 === 0 ? plot((at / DECKS).toFixed(3)) : says(`DECK ${at}`);
}

test(
  'a batch of 1,000 decks is killed half way, and resumed with nothing lost or done twice',
  { timeout: 900_000 },
  async () => {
    const { start, ghostf, at, has, read } = workspace(
      Object.fromEntries(NAMES.map((name, index) => [`in/${name}`, deckAt(index)])),
    );
    const command = (out: string) => `batch in -o ${out} -f json --jobs 2 --limit printer=2000`;
    const choices = { env: { SOURCE_DATE_EPOCH: '0' } };
    const isRecorded = (name: string) => has(`out/${name}/.ghostf-deck`);
    const writtenAt = (name: string) =>
      ['.ghostf-deck', 'printer.txt'].map((file) => fs.statSync(at(`out/${name}/${file}`), { bigint: true }).mtimeNs);

    const { child, ended } = start(command('out'), choices);
    await until(() => isRecorded(NAMES.toSorted()[DECKS / 2]));
    child.kill('SIGKILL');
    await ended;
    const finished = NAMES.filter(isRecorded);
    const times = finished.map(writtenAt);
    expect(finished.length).toBeLessThan(DECKS);

    const { status, stderr } = ghostf(command('out'), choices);
    expect(status).toBe(1);
    expect(stderr).toContain(`Ran ${DECKS - finished.length} decks, and skipped ${finished.length} `);
    expect(stderr).toContain('1000 decks: 750 done, 250 failed');
    expect(finished.map(writtenAt)).toEqual(times);

    ghostf(command('whole'), choices);
    const contents = (out: string) =>
      (fs.readdirSync(at(out), { recursive: true }) as string[])
        .filter((name) => fs.statSync(at(`${out}/${name}`)).isFile())
        .sort()
        .map((name) => [name, read(`${out}/${name}`)]);
    expect(contents('out')).toEqual(contents('whole'));
  },
);
