// The licences of the packages in a set of bundles, from esbuild's account of what went into each.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** Up to the last `node_modules` in a file's path, and the package's name after it. */
const PACKAGE_FOLDER = /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE = /^(?:licen[cs]e|copying)(?:[-.]|$)/i;
/** The Apache licence asks for such a file to be passed on as well. */
const NOTICE = /^(?:notice|third-?party-?notices?)(?:[-.]|$)/i;
const SOURCE = /\.[cm]?[jt]s$/;
const RULE = '='.repeat(80);

function packageFolders(metafiles) {
  const outputs = metafiles.flatMap((metafile) => Object.values(metafile.outputs));
  const files = outputs.flatMap((output) => Object.keys(output.inputs));
  return new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file) ?? []));
}

function noticeOf(folder) {
  const read = (file) => readFileSync(path.join(folder, file), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json'));
  const files = readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() || SOURCE.test(entry.name) ? [] : entry.name))
    .sort();
  const licences = files.filter((file) => LICENCE.test(file));
  if (licences.length === 0) {
    throw new Error(`${name} cannot be bundled: there is no licence file in ${folder} to ship with it`);
  }
  const texts = [...licences, ...files.filter((file) => NOTICE.test(file))].map((file) => read(file).trimEnd());
  const heading = typeof license === 'string' ? `${name} ${version} (${license})` : `${name} ${version}`;
  return `${RULE}\n${heading}\n${RULE}\n\n${texts.join('\n\n')}\n`;
}

/** Throws if a package has no licence file. The metafiles' paths are from the working folder. */
export function noticesFor(metafiles) {
  const notices = new Set([...packageFolders(metafiles)].map(noticeOf));
  return ['The bundles in this folder contain parts of these packages.\n', ...[...notices].sort()].join('\n');
}
