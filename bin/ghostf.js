#!/usr/bin/env node
// Starts the bundled command from the bytecode that the build saved, since compiling it takes longer than a small
// deck does. This folder is CommonJS because Node starts that sooner than a module.
'use strict';
const fs = require('node:fs');
const path = require('node:path');
const { Script } = require('node:vm');

const bundle = path.join(__dirname, '..', 'dist', 'cli.cjs');
const cache = `${bundle}.${process.arch}-${process.versions.v8}.cache`;

if (!fs.existsSync(bundle)) {
  process.stderr.write('ghostf: error: the command has not been built\n  hint: run npm ci in its folder\n');
  process.exit(2);
}
// Another version of Node finds no cache, and compiles the bundle as usual.
const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
// The bundle is ASCII, which as Latin-1 needs no decoding and half the memory.
const script = new Script(fs.readFileSync(bundle, 'latin1'), { filename: bundle, cachedData });
// Code that is compiled by hand has no `import()` of its own.
const importPackage = (name) => import(name);
const start = () => script.runInThisContext()(require, bundle, importPackage);

if (require.main === module) start();
else module.exports = { start, saveCache: () => fs.writeFileSync(cache, script.createCachedData()) };
