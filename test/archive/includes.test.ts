import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { deck } from '../cli/decks.js';
import { GHOSTF, workspace } from '../support/cli.js';
import { archive } from './folders.js';

const PRINTS = ['WRITE(6,1) N', '1 FORMAT(I5)'];
const printing = (name: string) => deck(`INCLUDE '${name}'`, ...PRINTS);
const sizeOf = (value: number) => `      PARAMETER (N=${value})\n`;

test.each([
  ['size.h', 'size.h'],
  ['/home/me/SIZE.H', 'size.h'],
  ['../../../old/size.h', 'size.h'],
  ['DSK:[ME.INC]SIZE.H;2', 'size.h'],
  ['C:\\INC\\SIZE.H', 'size.h'],
  ['SYS:SIZE', 'size.for'],
  ['SIZE .H', 'size.h'],
])('%s is found in another folder, with a note', (name, file) => {
  const { ghostf } = workspace({ 'box/src/m.f': printing(name), [`box/include/${file}`]: sizeOf(37) });
  const { status, stdout, stderr } = ghostf('box');
  expect([status, stdout.trim()]).toEqual([0, '37']);
  expect(stderr).toContain(`${file}: note: this is taken for the included file ${name}`);
});

test('the file beside the deck comes first, and then the nearest', () => {
  const { batch, printed } = archive({
    ...{ 'a/src/m.f': printing('size.h'), 'a/inc/size.h': sizeOf(1) },
    'size.h': sizeOf(22),
    ...{ 'b/own/m.f': printing('size.h'), 'b/own/deep/size.h': sizeOf(4), 'b/own/size.h': sizeOf(33) },
  });
  batch();
  expect(['a/src/m.f', 'b/own/m.f'].map(printed)).toEqual(['1', '33']);
});

test('two that are as near and differ earn a warning', () => {
  const { ghostf } = workspace({
    'm.f': printing('size.h'),
    'lib/big/size.h': sizeOf(900),
    'lib/small/size.h': sizeOf(9),
  });
  expect(ghostf('m.f --library lib').stderr).toMatch(/big.size.h: warning: .* differs from lib.small.size.h/);
});

test('a library in a zip file has its #include found, and what that includes in turn', () => {
  const members = {
    'src/m.f': deck('CALL SHOW'),
    'lib/show.F': `      SUBROUTINE SHOW\n#include "all.h"\n${deck(...PRINTS)}`,
    'inc/all.h': '#include "size.h"\n',
    'inc/size.h': sizeOf(58),
  };
  const zip = zipSync(Object.fromEntries(Object.entries(members).map(([name, text]) => [name, Buffer.from(text)])));
  expect(workspace({ 'box.zip': zip }).ghostf('box.zip')).toMatchObject({ status: 0, stdout: '  58\n' });
});

test('a batch runs the deck again when the file changes, or a nearer one appears', () => {
  const { ghostf, write, read } = workspace({ 'box/a/src/m.f': printing('size.h'), 'box/size.h': sizeOf(1) });
  const after = (file: string, value: number) => {
    write(file, sizeOf(value));
    ghostf('batch box -o out -f json');
    return read('out/a/src/m.f/printer.txt').trim();
  };
  expect([after('box/size.h', 1), after('box/size.h', 2), after('box/a/size.h', 3)]).toEqual(['1', '2', '3']);
});

test('a link that leads out of the archive is not followed', () => {
  const { ghostf, folder } = workspace({ 'box/src/m.f': printing('size.h'), 'private/size.h': sizeOf(7) });
  fs.symlinkSync(path.join(folder, 'private'), path.join(folder, 'box/inc'));
  expect(ghostf('box')).toMatchObject({ status: 3, stderr: expect.stringContaining('there is no file size.h') });
});

test('the folder in the name counts, and rivals of one size are told apart', () => {
  const { ghostf } = workspace({
    ...{ 'box/prog/m.f': printing('../big/size.h'), 'box/prog/n.f': printing('size.h') },
    ...{ 'box/aaa/size.h': sizeOf(10), 'box/big/size.h': sizeOf(90), 'box/copy/size.h': sizeOf(10) },
  });
  expect(ghostf('box --main m').stdout.trim()).toBe('90');
  expect(ghostf('box --main n').stderr).toMatch(/aaa.size.h: warning: .* differs from box.big.size.h/);
});

test('a link is not followed when two archives are named from the folder above them', () => {
  const { folder, read } = workspace({
    'a/m.f': printing('l.h'),
    'b/m.f': deck('N=1'),
    'private/p.h': sizeOf(7),
  });
  fs.symlinkSync(path.join(folder, 'private/p.h'), path.join(folder, 'a/l.h'));
  fs.mkdirSync(path.join(folder, 'work'));
  const { status } = spawnSync(process.execPath, [GHOSTF, 'batch', '../a', '../b', '-o', 'out'], {
    cwd: path.join(folder, 'work'),
  });
  expect([status, read('work/out/a/m.f/diagnostics.txt')]).toEqual([1, expect.stringContaining('may not use l.h')]);
});

test('a file that is taken from a library opens no other to the deck', () => {
  const source = deck("INCLUDE 'one.h'", "INCLUDE '../home/sub/two.h'", ...PRINTS);
  const { folder } = workspace({ 'work/m.f': source, 'home/one.h': '      REAL X\n', 'home/sub/two.h': sizeOf(7) });
  const options = { cwd: path.join(folder, 'work'), encoding: 'utf8' } as const;
  expect(spawnSync(process.execPath, [GHOSTF, 'm.f', '--library', '../home/one.h'], options).stderr).toContain(
    'may not use',
  );
});

test('*SUBSTITUTE takes the file beside the deck, whatever a library has', () => {
  const source = `*JOB\n*FORTRAN\n*SUBSTITUTE COMM\n${deck(...PRINTS)}*ENDJOB\n`;
  const { ghostf } = workspace({ 'm.f': source, 'COMM.f': '      N=1\n', 'lib/comm.for': '      N=2\n' });
  expect(ghostf('m.f --library lib').stdout.trim()).toBe('1');
});
