import fs from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { deck } from '../cli/decks.js';
import { workspace } from '../support/cli.js';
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
