import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import base from '../../vitest.config.ts'

export default defineConfig({
  ...base,
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    ...base.test,
    include: ['test/interop/**/*.test.ts'],
    exclude: ['**/node_modules/**'],
    // A suite may have to download and unpack its counterpart.
    hookTimeout: 300_000,
  },
})
