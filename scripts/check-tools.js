// Runs before the build when npm prepares the package, to say plainly why the build's tools may be missing.
//
// To install from a git URL, npm clones the repository and runs a second `npm install` in the clone. Some versions let
// that one inherit --global. It then brings no development tools, and replaces the package that is being installed with
// a link to the clone, which is soon deleted. To fetch the tools here would turn an error into a broken command.
import { createRequire } from 'node:module';

try {
  createRequire(import.meta.url).resolve('esbuild');
} catch {
  console.error(
    [
      'ghost-fortran cannot be built, because npm has not installed its development tools.',
      'In a copy of the repository, run `npm ci` first.',
      'From a git URL, this version of npm cannot install globally. Use these two commands instead:',
      '  npm pack git+URL',
      '  npm install -g ./ghost-fortran-*.tgz',
    ].join('\n'),
  );
  process.exit(1);
}
