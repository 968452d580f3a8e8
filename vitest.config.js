import { defineConfig } from 'vitest/config';
import { pageScriptForVite } from './scripts/page-script.js';

export default defineConfig({
  plugins: [pageScriptForVite],
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
