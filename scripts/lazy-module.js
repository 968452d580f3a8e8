// `import load from './x.ts?lazy'` gives a function that evaluates x.ts at its first call, and returns its exports.
// A run is synchronous, so it cannot wait for `import()`. In a bundle, `require` defers a module in just this way.
import path from 'node:path';

const SUFFIX = /\?lazy$/;

export const lazyModuleForEsbuild = {
  name: 'lazy-module',
  setup(bundler) {
    bundler.onResolve({ filter: SUFFIX }, (request) => ({
      path: path.relative('.', path.resolve(request.resolveDir, request.path.replace(SUFFIX, ''))),
      namespace: 'lazy-module',
    }));
    bundler.onLoad({ filter: /./, namespace: 'lazy-module' }, (request) => ({
      contents: `export default () => require(${JSON.stringify(path.resolve(request.path))});`,
      resolveDir: '.',
    }));
  },
};

/** Tests of the source have no `require`, and load the module at once. */
export const lazyModuleForVite = {
  name: 'lazy-module',
  enforce: 'pre',
  load: (id) =>
    SUFFIX.test(id)
      ? `import * as all from ${JSON.stringify(id.replace(SUFFIX, ''))}; export default () => all;`
      : undefined,
};
