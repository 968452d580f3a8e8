// Bundles the command and the library into dist/. With --types it also writes the library's declarations.
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, rmSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { pageScriptForEsbuild } from './page-script.js';

const require = createRequire(import.meta.url);
const { dependencies, optionalDependencies } = require('../package.json');

// Every run needs these, and they load many times faster from a bundle. The rest load only when asked for.
const BUNDLED = ['chevrotain', 'commander', 'picocolors', 'fastest-levenshtein', 'gifenc'];

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: Object.keys({ ...dependencies, ...optionalDependencies }).filter((name) => !BUNDLED.includes(name)),
  plugins: [pageScriptForEsbuild],
  logLevel: 'warning',
};

// The engine would take the saved bytecode of an older bundle for that of this one.
mkdirSync('dist', { recursive: true });
for (const name of readdirSync('dist')) if (name !== 'types') rmSync(`dist/${name}`);

await Promise.all([
  build({
    ...common,
    entryPoints: { index: 'src/index.ts', worker: 'src/archive/workers/worker.ts' },
    outdir: 'dist',
    splitting: true,
    format: 'esm',
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
    },
  }),
  // The command is one function, which bin/ghostf.js compiles and calls.
  build({
    ...common,
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/cli.cjs',
    format: 'cjs',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl' },
    banner: {
      js:
        "(function (require, bundle) { 'use strict'; " +
        "const bundleUrl = require('node:url').pathToFileURL(bundle).href;",
    },
    footer: { js: '})' },
  }),
]);

// Without the cache the command is only slower, so a failure here does not fail an installation.
spawnSync(process.execPath, ['scripts/warm-cache.js'], { stdio: 'ignore' });

if (process.argv.includes('--types')) {
  rmSync('dist/types', { recursive: true, force: true });
  const options = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--rootDir', 'src', '--outDir', 'dist/types'];
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...options], { stdio: 'inherit' });
}
