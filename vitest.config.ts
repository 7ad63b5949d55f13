import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

// Tests run on the source, through the same paths as the compiler, so they need no build.
const paths: Record<string, [string]> = JSON.parse(readFileSync(fromRoot('tsconfig.base.json'), 'utf8'))
  .compilerOptions.paths

export default defineConfig({
  resolve: {
    alias: Object.entries(paths).map(([name, [path]]) => ({
      find: new RegExp(`^${name.replace('*', '([^/]+)')}$`),
      replacement: fromRoot(path).replace('*', '$1'),
    })),
  },
  test: {
    include: ['{packages,test}/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'test/interop/**', 'test/install/**'],
    testTimeout: 30_000,
    hookTimeout: 60_000,
    // Most files wait on sockets and child processes, so this pays even on two cores.
    maxWorkers: 3,
    coverage: { include: ['packages/*/src/**/*.ts'], reporter: ['text-summary', 'html', 'json-summary'] },
  },
})
