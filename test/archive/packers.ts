import { strToU8, zipSync } from 'fflate';
import { packTar } from 'modern-tar';

type Members = Record<string, string | Uint8Array>;

const bytes = (contents: string | Uint8Array) => (typeof contents === 'string' ? strToU8(contents) : contents);
export const zip = (members: Members) =>
  zipSync(Object.fromEntries(Object.entries(members).map(([name, contents]) => [name, bytes(contents)])));
export const tar = (members: Members) =>
  packTar(
    Object.entries(members).map(([name, contents]) => ({
      header: { name, size: bytes(contents).length },
      body: bytes(contents),
    })),
  );
export const shar = (members: Members) =>
  `From: a list\n\n#! /bin/sh\n# This is a shell archive.\ntouch RAN\n${Object.entries(members)
    .map(([name, text]) => `sed 's/^X//' > '${name}' << 'EOF'\n${String(text).replace(/^(?=.)/gm, 'X')}EOF\n`)
    .join('')}exit 0\n`;
