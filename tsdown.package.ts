import { fileURLToPath } from 'node:url'
import type { UserConfig } from 'tsdown'

/** Build settings that every package shares. `entry` maps a file in `dist/` to its source. */
export function packageBuild(entry: Record<string, string> = { index: 'src/index.ts' }): UserConfig {
  return {
    entry,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    tsconfig: fileURLToPath(new URL('tsconfig.json', import.meta.url)),
    dts: { oxc: true },
    deps: { neverBundle: [/^node:/, /^@epop\//, '#crypto'] },
  }
}
