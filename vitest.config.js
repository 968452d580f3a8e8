import { defineConfig } from 'vitest/config';
import { lazyModuleForVite } from './scripts/lazy-module.js';
import { pageScriptForVite } from './scripts/page-script.js';
import { skipReporter } from './scripts/skip-reporter.js';

export default defineConfig({
  plugins: [lazyModuleForVite, pageScriptForVite, skipReporter],
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
