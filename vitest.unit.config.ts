import { defineConfig } from 'vitest/config'
import base from './vitest.config.ts'

// `pnpm test:unit`: the quick tests of the verdict code, which need no Redis, browser or other program.
export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ['packages/{core,cwt,moqt,express,koa,fastify,hono,fetch,testing}/test/*.test.ts'],
    exclude: [
      // These run an issuer or a child process, or wait for a real timeout.
      'packages/core/test/{introspection,keys,network,revocation,tenants,logging}.test.ts',
      'packages/cwt/test/{programs,docs}.test.ts',
      // These run thousands of cases.
      'packages/core/test/{caches,crypto,properties}.test.ts',
      // These need freshly loaded modules.
      'packages/core/test/runtime.test.ts',
      'packages/cwt/test/web.test.ts',
    ],
    // Loading the modules once for all files is what makes this run quick.
    isolate: false,
    maxWorkers: 1,
  },
})
