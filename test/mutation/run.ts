// `pnpm test:mutation [group or source file...]`: changes the source in small ways, and lists the changes that no test notices.
import { matchesGlob } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Stryker } from '@stryker-mutator/core'

/**
 * The code that decides whether a request passes, with the tests that should notice a change to it.
 * A surviving mutant runs every test that covers it, so the slow tests that refuse nothing are left out.
 */
const GROUPS = {
  core: {
    source: 'packages/core/src/{pipeline,proof,token,rule,replay,http,model}/*.ts',
    tests: [
      'packages/core/test/!(properties|crypto|logging|tenant-memory|runtime).test.ts',
      'packages/cwt/test/{generic,issuers,key-proof,cat}.test.ts',
      'test/http/{table,adapters,resources,verify-request,bind-node-server}.test.ts',
    ],
    framework: 'Express 5',
  },
  adapters: {
    source: 'packages/{express,koa,hono,fastify,nestjs,fetch}/src/*.ts',
    tests: [
      'packages/{express,koa,hono,fastify,nestjs,fetch}/test/*.test.ts',
      'test/http/{adapters,resources}.test.ts',
    ],
  },
  fence: {
    source: 'packages/redis/src/fence/*.ts',
    tests: ['packages/redis/test/fence-decisions.test.ts'],
  },
  gateway: {
    source: 'packages/gateway/src/{routes,forwarded,identity,check}.ts',
    tests: ['packages/gateway/test/{routes,check,config}.test.ts'],
  },
  cat: {
    source: 'packages/cwt/src/cat/!(mint).ts',
    tests: ['packages/cwt/test/{cat,cat-format,spelling,unknown,issuers}.test.ts'],
  },
}

process.chdir(fileURLToPath(new URL('../..', import.meta.url)))

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS)) {
  const file = name.replace(/:.*/, '')
  const group = GROUPS[name] ?? Object.values(GROUPS).find(({ source }) => matchesGlob(file, source))
  if (!group) {
    console.error(
      `${name} is not a group, nor a file in one. The groups are: ${Object.keys(GROUPS).join(', ')}`,
    )
    process.exit(2)
  }
  process.env.EPOP_MUTATION_TESTS = group.tests.join(' ')
  process.env.EPOP_FRAMEWORK = group.framework ?? ''
  await new Stryker({
    mutate: [name in GROUPS ? group.source : name],
    testRunner: 'vitest',
    plugins: [fileURLToPath(import.meta.resolve('@stryker-mutator/vitest-runner'))],
    vitest: { configFile: 'test/mutation/vitest.config.ts', related: false },
    inPlace: true,
    disableTypeChecks: false,
    // A constant is computed once, when its module loads, and the thread outlives each mutant.
    ignoreStatic: true,
    concurrency: 1,
    timeoutMS: 10_000,
    dryRunTimeoutMinutes: 15,
    reporters: ['clear-text', 'json', 'progress-append-only'],
    clearTextReporter: { reportTests: false, logTests: false },
    jsonReporter: { fileName: 'coverage/mutation.json' },
  }).runMutationTest()
}
