// Bundles the command and the library into dist/. With --types it also writes the library's declarations.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { pageScriptForEsbuild } from './page-script.js';

const require = createRequire(import.meta.url);
const { dependencies, optionalDependencies } = require('../package.json');

// Every run needs these, and they load many times faster from a bundle. The rest load only when asked for.
const BUNDLED = ['chevrotain', 'commander', 'picocolors', 'fastest-levenshtein'];

const entryPoints = { index: 'src/index.ts', cli: 'src/cli/main.ts', worker: 'src/cli/archive/worker.ts' };

await build({
  entryPoints,
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys({ ...dependencies, ...optionalDependencies }).filter((name) => !BUNDLED.includes(name)),
  banner: {
    js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
  },
  plugins: [pageScriptForEsbuild],
  logLevel: 'warning',
});

if (process.argv.includes('--types')) {
  rmSync('dist/types', { recursive: true, force: true });
  const options = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--rootDir', 'src', '--outDir', 'dist/types'];
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...options], { stdio: 'inherit' });
}
