// Packed archives are unpacked into a temporary folder. Their members go by the names that they would have were the
// archive a folder, such as `box.zip/plot.f`, in every message and record.
import path from 'node:path';

export interface Mount {
  readonly shown: string;
  readonly real: string;
}

function translated(file: string, mounts: readonly Mount[], from: keyof Mount, to: keyof Mount): string {
  // An archive inside another comes after it.
  const mount = mounts.findLast((candidate) => file === candidate[from] || file.startsWith(candidate[from] + path.sep));
  return mount === undefined ? file : mount[to] + file.slice(mount[from].length);
}

export function shownPath(file: string, mounts: readonly Mount[]): string {
  return translated(file, mounts, 'real', 'shown');
}

export function unpackedPath(shown: string, mounts: readonly Mount[]): string {
  return translated(shown, mounts, 'shown', 'real');
}
