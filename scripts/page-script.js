// `import text from './x.ts?script'` gives x.ts bundled for a browser, so that a page's script is typed, linted source.
import path from 'node:path';
import { build } from 'esbuild';

const SUFFIX = /\?script$/;

async function moduleFor(file) {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    minify: true,
    format: 'iife',
    write: false,
  });
  return `export default ${JSON.stringify(outputFiles[0].text)};`;
}

export const pageScriptForEsbuild = {
  name: 'page-script',
  setup(bundler) {
    bundler.onResolve({ filter: SUFFIX }, (request) => ({
      path: path.relative('.', path.resolve(request.resolveDir, request.path.replace(SUFFIX, ''))),
      namespace: 'page-script',
    }));
    bundler.onLoad({ filter: /./, namespace: 'page-script' }, async (request) => ({
      contents: await moduleFor(request.path),
    }));
  },
};

export const pageScriptForVite = {
  name: 'page-script',
  enforce: 'pre',
  load: (id) => (SUFFIX.test(id) ? moduleFor(id.replace(SUFFIX, '')) : undefined),
};
