import { defineConfig } from 'vitest/config';
import { pageScriptForVite } from './scripts/page-script.js';
import { skipReporter } from './scripts/skip-reporter.js';

export default defineConfig({
  plugins: [pageScriptForVite, skipReporter],
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
