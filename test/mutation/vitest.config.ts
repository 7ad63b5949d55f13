import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import base from '../../vitest.config.ts'
import { reusedThread } from './reused-thread.ts'

export default defineConfig({
  ...base,
  root: fileURLToPath(new URL('../..', import.meta.url)),
  plugins: [
    {
      name: 'reused-thread',
      configureVitest({ project, vitest }) {
        // Stryker overrides the `pool` option, and takes only Vitest's own pools.
        Object.assign(project.config, { pool: reusedThread.name, poolRunner: reusedThread })
        // Stryker names a file once for each of its tests, and Vitest compares every name with every file.
        const start = vitest.start.bind(vitest)
        vitest.start = (files) => start(files && [...new Set(files)])
      },
    },
  ],
  test: {
    ...base.test,
    include: process.env.EPOP_MUTATION_TESTS.split(' '),
    isolate: false,
    maxWorkers: 1,
    setupFiles: ['test/mutation/reset.ts'],
    // A mutant may leave a request unanswered. Failing its test is much quicker than Stryker's restart of Vitest.
    testTimeout: 10_000,
    teardownTimeout: 100,
    // Stryker reads the results itself.
    reporters: [{}],
    cache: false,
  },
})
