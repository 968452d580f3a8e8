import fs from 'node:fs';
import nodePath from 'node:path';
import vm from 'node:vm';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createWhole, writeWhole } from '../../src/node/files.js';
import { frameOf, line, path } from '../devices/frames.js';
import { NO_DETAILS, open, scratch, written, type Choices } from './support.js';

const JSON_ONLY: Choices = { format: ['json'] };
const frames = (...numbers: number[]) => numbers.map((frame) => frameOf('hardcopy', [line(path(frame, 1))], { frame }));
const listed = (directory: string) =>
  fs
    .readdirSync(directory)
    .filter((name) => name !== '.ghostf-files')
    .sort();
const put = (directory: string, name: string, text: string) => fs.writeFileSync(nodePath.join(directory, name), text);
const get = (directory: string, name: string) => fs.readFileSync(nodePath.join(directory, name), 'utf8');

function refuseForWantOfRoom(): never {
  throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
}

const fillDisk = () => vi.spyOn(fs, 'writeFileSync').mockImplementation(refuseForWantOfRoom);

afterEach(() => vi.restoreAllMocks());

describe('a whole file', () => {
  it('replaces the old one only when it is closed', () => {
    const directory = scratch();
    put(directory, 'tape', 'old');
    const file = createWhole(nodePath.join(directory, 'tape'));
    file.write(Buffer.from('new'));
    expect(get(directory, 'tape')).toBe('old');
    file.close();
    expect([listed(directory), get(directory, 'tape')]).toEqual([['tape'], 'new']);
  });

  it('leaves the old one alone when the disk fills', () => {
    const directory = scratch();
    put(directory, 'tape', 'old');
    fillDisk();
    expect(() => writeWhole(nodePath.join(directory, 'tape'), 'new')).toThrow(/cannot write .*tape: the disk is full/);
    expect([listed(directory), get(directory, 'tape')]).toEqual([['tape'], 'old']);
  });

  it.skipIf(process.platform === 'win32')('follows a link', () => {
    const directory = scratch();
    put(directory, 'tape', 'old');
    fs.symlinkSync('tape', nodePath.join(directory, 'link'));
    writeWhole(nodePath.join(directory, 'link'), 'new');
    expect(get(directory, 'tape')).toBe('new');
  });

  it('explains a folder in its place', () => {
    expect(() => writeWhole(scratch(), 'new')).toThrow('it is a folder, not a file');
  });
});

describe('the folder', () => {
  it('names and counts the frames of each device', async () => {
    const run = await written([...frames(0, 12345), frameOf('plotter', [])], {
      format: ['svg', 'gif', 'html'],
      size: 16,
    });
    const stills = ['hardcopy-0000.svg', 'hardcopy-12345.svg', 'plotter-0001.svg'];
    expect(run.files).toEqual([...stills, 'hardcopy.gif', 'plotter.gif', 'index.html']);
    expect(listed(run.directory)).toEqual(run.files.toSorted());
    expect(run.frames).toEqual({ hardcopy: 2, plotter: 1 });
  });

  it('is made only if something is written', async () => {
    const parent = scratch();
    await written([], { format: ['png', 'pdf', 'html'] }, nodePath.join(parent, 'frames'));
    expect(listed(parent)).toEqual([]);
  });

  it('explains a path that cannot be a folder', async () => {
    const parent = scratch();
    put(parent, 'deck.f', '');
    const folder = await open(nodePath.join(parent, 'deck.f', 'frames'), JSON_ONLY);
    expect(() => folder.add(frames(1)[0])).toThrow(/cannot make the folder .*: part of its path is a file/);
  });

  it.skipIf(process.platform === 'win32')(
    'explains a folder that may not be written, and spares its files',
    async () => {
      const { directory } = await written(frames(1), JSON_ONLY);
      const folder = await open(directory, JSON_ONLY);
      fs.chmodSync(directory, 0o555);
      // Nothing is forbidden to root.
      const isRoot = process.geteuid!() === 0;
      if (isRoot) process.seteuid!(65534);
      try {
        const refusal = {
          message: `cannot write in ${directory}: permission is denied`,
          hint: expect.stringMatching(/-o/),
        };
        expect(() => folder.add(frames(1)[0])).toThrow(expect.objectContaining(refusal));
        expect((await folder.finish(NO_DETAILS)).faults).toEqual([]);
      } finally {
        if (isRoot) process.seteuid!(0);
        fs.chmodSync(directory, 0o700);
      }
      expect(listed(directory)).toEqual(['hardcopy-0001.json']);
    },
  );

  it('keeps other files, even one left open, and lets none out', async () => {
    const directory = scratch();
    const folder = await open(directory);
    folder.createFile('tape7').write(Buffer.from('so far'));
    expect(() => folder.createFile('../tape7')).toThrow('must not be a path');
    expect((await folder.finish(NO_DETAILS)).files).toEqual(['tape7']);
    expect(get(directory, 'tape7')).toBe('so far');
  });

  it('shows progress once a run has lasted, and clears it at the end', async () => {
    const folder = await open(scratch(), { ...JSON_ONLY, showsProgress: true });
    const shown: string[] = [];
    const { writeSync } = fs;
    vi.spyOn(fs, 'writeSync').mockImplementation(((descriptor: number, text: string, ...rest: []) =>
      descriptor === 2 ? shown.push(text) : writeSync(descriptor, text, ...rest)) as typeof writeSync);
    const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
    folder.add(frames(1)[0]);
    clock.mockReturnValue(1e9);
    folder.add(frames(2)[0]);
    await folder.finish(NO_DETAILS);
    expect(shown).toEqual(['\r\x1b[Khardcopy: 2 frames\r', '\r\x1b[K']);
  });
});

describe('a second run', () => {
  it("removes the first one's pictures in its own formats, and no other files", async () => {
    const { directory } = await written(frames(1, 2, 3), { format: ['json', 'pdf'] });
    put(directory, 'notes.txt', 'mine');
    put(directory, 'hardcopy-0009.json', 'mine');
    put(directory, 'hardcopy-0003.json', get(directory, 'hardcopy-0003.json').replace('black', 'brown'));
    await written(frames(1), JSON_ONLY, directory);
    expect(listed(directory)).toEqual([
      'hardcopy-0001.json',
      'hardcopy-0003.json',
      'hardcopy-0009.json',
      'hardcopy.pdf',
      'notes.txt',
    ]);
  });

  it('leaves nothing if it draws nothing', async () => {
    const { directory } = await written(frames(1), JSON_ONLY);
    await written([], JSON_ONLY, directory);
    expect(fs.readdirSync(directory)).toEqual([]);
  });

  it.each([
    ['hardcopy-0001.json', 'it has been changed since ghostf wrote it'],
    ['index.html', 'ghostf did not write it'],
  ])("will not replace the user's %s", async (name, reason) => {
    const { directory } = await written(frames(1), JSON_ONLY);
    put(directory, name, 'mine');
    const folder = await open(directory, { format: ['json', 'html'] });
    expect(() => folder.add(frames(1)[0])).toThrow(`${name}: ${reason}`);
    await folder.finish(NO_DETAILS);
    expect(get(directory, name)).toBe('mine');
  });

  it('spares a file that it reads, which is still ours afterwards', async () => {
    const { directory, paths } = await written(frames(1), JSON_ONLY);
    await written(frames(2), { ...JSON_ONLY, keep: [nodePath.relative('.', paths[0])] }, directory);
    expect(listed(directory)).toEqual(['hardcopy-0001.json', 'hardcopy-0002.json']);
    await written(frames(3), JSON_ONLY, directory);
    expect(listed(directory)).toEqual(['hardcopy-0003.json']);
  });

  it('clears up after a run that was killed', async () => {
    const directory = scratch();
    const killed = await open(directory, JSON_ONLY);
    frames(1, 2).forEach((frame) => killed.add(frame));
    killed.createFile('tape7');
    await written(frames(1), JSON_ONLY, directory);
    expect(listed(directory)).toEqual(['hardcopy-0001.json']);
  });

  it('reads a version 1 ledger, but follows none of it out of the folder', async () => {
    const parent = scratch();
    const directory = nodePath.join(parent, 'frames');
    fs.mkdirSync(directory);
    for (const folder of [parent, directory]) put(folder, 'paper-0007.json', '123456789');
    const entries = ['paper-0007.json', '../paper-0007.json'].map(
      (name) => `{"name":"${name}","size":9,"crc":3421780262}\n`,
    );
    put(directory, '.ghostf-files', `{"format":"ghostf-files","version":1}\n${entries.join('')}{"name":"cut`);
    await written([], JSON_ONLY, directory);
    expect([listed(parent), listed(directory)]).toEqual([['frames', 'paper-0007.json'], []]);
  });

  it('refuses a ledger from a later version', async () => {
    const directory = scratch();
    put(directory, '.ghostf-files', '{"format":"ghostf-files","version":2}\n');
    await expect(open(directory)).rejects.toThrow('written by a later version');
  });
});

describe('a run that ends badly', () => {
  it('keeps the frames from before the disk filled', async () => {
    const directory = scratch();
    const folder = await open(directory, { format: ['json', 'pdf'] });
    folder.add(frames(1)[0]);
    fillDisk();
    expect(() => folder.add(frames(2)[0])).toThrow(/hardcopy-0002.json: the disk is full/);
    const summary = await folder.finish(NO_DETAILS);
    expect(summary.faults.map(({ message }) => message)).toEqual([expect.stringMatching(/pdf: the disk is full/)]);
    expect([summary.files, listed(directory)]).toEqual([['hardcopy-0001.json'], ['hardcopy-0001.json']]);
  });

  it('counts just the stills that it has written when there is no room for a film', async () => {
    const folder = await open(scratch(), { format: ['json', 'html'] });
    folder.add(frames(1)[0]);
    vi.spyOn(fs, 'writeSync').mockImplementationOnce(refuseForWantOfRoom);
    expect(() => folder.add(frames(2)[0])).toThrow('the disk is full');
    const summary = await folder.finish(NO_DETAILS);
    expect([summary.frames, summary.files]).toEqual([{ hardcopy: 1 }, ['hardcopy-0001.json', 'index.html']]);
  });

  it.each([1, 2, 3, 5, 8, 13, 21, 34])('has only whole files when it is cut off after %i ms', async (timeout) => {
    const directory = scratch();
    const folder = await open(directory, { format: ['json', 'html'] });
    folder.add(frames(0)[0]);
    const draw = () => {
      for (let number = 1; ; number++) folder.add(frames(number)[0]);
    };
    expect(() => vm.runInNewContext('draw()', { draw }, { timeout })).toThrow(/timed out/);
    const { files, faults } = await folder.finish(NO_DETAILS);
    expect([faults, listed(directory)]).toEqual([[], files.toSorted()]);
    expect(files.pop()).toBe('index.html');
    expect(files.map((name) => JSON.parse(get(directory, name)).frame)).toEqual([...files.keys()]);
  });
});
