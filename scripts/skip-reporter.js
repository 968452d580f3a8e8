// Ends a run of the tests by saying what was not checked, since a count of skipped tests is easily taken for a pass.

/** The test itself, or the outermost group that was skipped with it. */
function skippedPart(test) {
  let part = test;
  while (part.parent.type === 'suite' && part.parent.state() === 'skipped') part = part.parent;
  return part;
}

/** `lacks` in test/output/support.ts notes on each file the programs that it looked for in vain. */
function linesFor(file) {
  const counts = new Map();
  for (const test of file.children.allTests('skipped')) {
    const { fullName } = skippedPart(test);
    counts.set(fullName, (counts.get(fullName) ?? 0) + 1);
  }
  if (counts.size === 0) return [];
  const programs = [...new Set(file.meta().lacks)];
  const reason = programs.length > 0 ? `for want of ${programs.join(', ')}` : 'not possible on this system';
  const parts = [...counts].map(([name, count]) => `    ${name}${count > 1 ? ` (${count} tests)` : ''}`);
  return [`  ${file.relativeModuleId}, ${reason}:`, ...parts];
}

function report(files) {
  // The tests of a file that failed to set itself up count as skipped too, but that has been said already.
  const sound = files.filter((file) => [file, ...file.children.allSuites()].every((part) => !part.errors().length));
  const lines = sound.toSorted((one, other) => one.moduleId.localeCompare(other.moduleId)).flatMap(linesFor);
  if (lines.length > 0) console.log(`These checks were skipped:\n${lines.join('\n')}`);
  else if (sound.length === files.length) console.log('No check was skipped.');
}

/** A plugin, so that it follows whichever reporter Vitest or the user chose. */
export const skipReporter = {
  name: 'skip-reporter',
  configureVitest({ vitest }) {
    vitest.config.reporters.push({
      onTestRunEnd(files, _errors, ending) {
        if (files.length > 0 && ending !== 'interrupted' && !vitest.config.testNamePattern) report(files);
      },
    });
  },
};
