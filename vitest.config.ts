import { defineConfig } from 'vitest/config';

// The files share their workers, and with them the engine and the databank, which take seconds to load.
export default defineConfig({
  test: { isolate: false, maxWorkers: '100%', include: ['tests/**/*.test.ts'], testTimeout: 120_000 },
});
