import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { noticesFor } from '../../scripts/notices.js';
import { pageScriptPlugin } from '../../scripts/page-script.js';
import { workspace } from '../support/cli.js';
import { PACKAGE } from './support.js';

const NOTICES = 'dist/THIRD-PARTY-NOTICES.txt';
const read = (...parts: string[]) => fs.readFileSync(path.resolve(PACKAGE, ...parts), 'utf8');

test('every package in a built bundle has its whole licence in the notices', () => {
  // esbuild heads each module with its path, which is a witness apart from the metafile.
  const bundles = fs.readdirSync(path.join(PACKAGE, 'dist')).filter((name) => /\.c?js$/.test(name));
  const headings = bundles.flatMap((name) => [
    ...read('dist', name).matchAll(/^\/\/ (\S*node_modules\/(?:@[^/]+\/)?[^/]+)\//gm),
  ]);
  const folders = new Set(headings.map(([, folder]) => folder));
  expect([...folders].map((folder) => path.basename(folder))).toEqual(
    expect.arrayContaining(['chevrotain', 'gast', 'commander', 'gifenc', 'hersheytext']),
  );
  const notices = read(NOTICES);
  for (const folder of folders) {
    const { name, version } = JSON.parse(read(folder, 'package.json'));
    const licence = fs.readdirSync(path.resolve(PACKAGE, folder)).find((file) => /^(licen[cs]e|copying)/i.test(file));
    expect(notices).toContain(`\n${name} ${version}`);
    expect(notices).toContain(read(folder, licence!).trim());
  }
});

test('the notices are packed, and NOTICE.md points to them', () => {
  // In a copy with no scripts, since packing would build again under the other tests.
  const { folder, at } = workspace({
    'package.json': JSON.stringify({ ...JSON.parse(read('package.json')), scripts: {} }),
  });
  for (const name of [NOTICES, 'NOTICE.md', '.gitignore']) fs.cpSync(path.join(PACKAGE, name), at(name));
  const listing = execSync('npm pack --dry-run --json --offline', { cwd: folder, encoding: 'utf8' });
  expect(listing).toContain(`"${NOTICES}"`);
  expect(listing).toContain('"NOTICE.md"');
  expect(read('NOTICE.md')).toContain(NOTICES);
});

describe('a package that is newly bundled', () => {
  const packageAt = (folder: string, files: Record<string, string>) => {
    const manifest = JSON.stringify({ name: folder.split('node_modules/').at(-1), version: '1.2.3', license: 'ISC' });
    const all = { 'package.json': manifest, 'index.js': 'console.log(1);', ...files };
    return Object.fromEntries(Object.entries(all).map(([name, text]) => [`node_modules/${folder}/${name}`, text]));
  };

  async function noticesOf(files: Record<string, string>) {
    const metafiles = [];
    const plugins = [pageScriptPlugin((script) => metafiles.push(script))];
    const entryPoints = [workspace(files).at('main.js')];
    const { metafile } = await build({ entryPoints, plugins, bundle: true, write: false, metafile: true });
    return noticesFor([...metafiles, metafile]);
  }

  test("is found in a page's script, in a script within that, and below another package", async () => {
    const notices = await noticesOf({
      'main.js': "import text from './page.ts?script'; console.log(text);",
      'page.ts': "import '@some/paged'; import text from './worker.ts?script'; console.log(text);",
      'worker.ts': "import 'outer';",
      ...packageAt('@some/paged', { 'LICENSE.md': 'Terms of paged', NOTICE: 'Thanks from paged' }),
      ...packageAt('outer', { licence: 'Terms of outer', 'index.js': "import 'inner'; console.log(2);" }),
      ...packageAt('outer/node_modules/inner', { COPYING: 'Terms of inner' }),
      ...packageAt('unused', { LICENSE: 'Terms of unused' }),
    });
    expect(notices.match(/^(Terms|Thanks|\S+ 1\.2\.3).*/gm)).toEqual([
      ...['@some/paged 1.2.3 (ISC)', 'Terms of paged', 'Thanks from paged'],
      ...['inner 1.2.3 (ISC)', 'Terms of inner'],
      ...['outer 1.2.3 (ISC)', 'Terms of outer'],
    ]);
  });

  test('stops the build if it has no licence to ship', async () => {
    const files = { 'main.js': "import 'bare';", ...packageAt('bare', { 'license.js': '' }) };
    await expect(noticesOf(files)).rejects.toThrow(/^bare cannot be bundled: there is no licence file/);
  });
});
