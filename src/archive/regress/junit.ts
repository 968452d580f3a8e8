import { escaped } from '../../common/markup.js';
import { escapedLines } from '../../web/page.js';
import { isFailure, isStillRefused, type Verdict } from './verdict.js';

function testCase(verdict: Verdict): string {
  const { name, status, lines } = verdict;
  const start = `    <testcase classname="ghostf.regress" name="${escaped(name)}"`;
  if (isStillRefused(verdict))
    return `${start}>\n      <skipped message="${escaped(lines[0] ?? '')}"/>\n    </testcase>\n`;
  if (!isFailure(verdict)) return `${start}/>\n`;
  const tag = status === 'error' ? 'error' : 'failure';
  const detail = `<${tag} type="${status}" message="${escaped(lines[0] ?? status)}">${escapedLines(lines)}</${tag}>`;
  return `${start}>\n      ${detail}\n    </testcase>\n`;
}

/** The verdicts as JUnit XML, with a test case for each deck. */
export function junitText(verdicts: readonly Verdict[]): string {
  const errors = verdicts.filter(({ status }) => status === 'error').length;
  const failures = verdicts.filter(isFailure).length - errors;
  const counts = `tests="${verdicts.length}" failures="${failures}" errors="${errors}"`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<testsuites ${counts}>
  <testsuite name="ghostf regress" ${counts} skipped="${verdicts.filter(isStillRefused).length}">
${verdicts.map(testCase).join('')}  </testsuite>
</testsuites>
`;
}
