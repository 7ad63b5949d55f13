import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { BaseSequencer } from 'vitest/node'
import base from '../../vitest.config.ts'
import { reusedThread } from './reused-thread.ts'

/** A mutant's run stops at its first failure, and neighbouring mutants tend to fail in the same file. */
class LastFailureFirst extends BaseSequencer {
  async sort(files) {
    const cost = ({ moduleId }) => {
      const last = this.ctx.cache.getFileTestResults(`:${relative(this.ctx.config.root, moduleId)}`)
      return last?.failed ? -1 : (last?.duration ?? 0)
    }
    return files.toSorted((a, b) => cost(a) - cost(b))
  }
}

export default defineConfig({
  ...base,
  root: fileURLToPath(new URL('../..', import.meta.url)),
  plugins: [
    {
      name: 'reused-thread',
      // Stryker overrides the `pool` option, and takes only Vitest's own pools.
      configureVitest({ project }) {
        Object.assign(project.config, { pool: reusedThread.name, poolRunner: reusedThread })
      },
    },
  ],
  test: {
    ...base.test,
    include: process.env.EPOP_MUTATION_TESTS.split(' '),
    isolate: false,
    maxWorkers: 1,
    setupFiles: ['test/mutation/reset.ts'],
    teardownTimeout: 100,
    sequence: { sequencer: LastFailureFirst },
  },
})
