import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { ROOT } from '../../scripts/packaging/workspace.ts'
import { run, scratch } from './project.ts'

/** Packs a package that is already built. */
export async function pack({ folder, manifest }) {
  const tarball = join(scratch, `${manifest.name.replace('@epop/', '')}.tgz`)
  await run(join(ROOT, folder), 'pnpm', '--config.ignore-scripts=true', 'pack', '--out', tarball)
  return tarball
}

export async function lintTarball({ manifest, entries }, tarball) {
  const bytes = new Uint8Array(readFileSync(tarball))
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, strict: true, level: 'warning' })
  assert.deepEqual(
    messages.map((message) => `${manifest.name}: ${formatMessage(message, pkg)}`),
    [],
  )

  const packed = createPackageFromTarballData(bytes)
  for (const file of ['LICENSE', 'README.md'])
    assert(packed.fileExists(`/node_modules/${manifest.name}/${file}`), `${manifest.name} has no ${file}`)
  // No problem of any kind under any resolution, which is what that tool's default profile demands.
  if (entries.length > 0)
    assert.deepEqual({ [manifest.name]: (await checkPackage(packed)).problems }, { [manifest.name]: [] })
}
