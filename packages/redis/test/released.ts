import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { redisReplayStore } from '@epop/redis'

/** The commit of each release. */
export const RELEASES = { '0.1': '3558930', '0.2': '238e97e' } as const

const root = fileURLToPath(new URL('../../..', import.meta.url))

/** False in a shallow clone, or a copy without its history. */
export const hasRelease: boolean = Object.values(RELEASES).every(
  (commit) => spawnSync('git', ['cat-file', '-e', commit], { cwd: root }).status === 0,
)

/** A release's `redisReplayStore`, from the repository's history. */
export async function releasedStore(release: keyof typeof RELEASES): Promise<typeof redisReplayStore> {
  const folder = mkdtempSync(join(tmpdir(), 'epop-released-'))
  try {
    const input = execFileSync('git', ['archive', `${RELEASES[release]}:packages/redis/src`], { cwd: root })
    execFileSync('tar', ['-x', '-C', folder], { input })
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
    symlinkSync(join(root, 'packages/redis/node_modules'), join(folder, 'node_modules'))
    return (await import(pathToFileURL(join(folder, 'index.ts')).href)).redisReplayStore
  } finally {
    rmSync(folder, { recursive: true })
  }
}
