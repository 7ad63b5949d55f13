import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { ROOT } from '../../scripts/packaging/workspace.ts'
import { check, run, scratch } from './project.ts'

/** Packs a package that is already built. */
export async function pack({ folder, manifest }) {
  const tarball = join(scratch, `${manifest.name.replace('@epop/', '')}.tgz`)
  await run(join(ROOT, folder), 'pnpm', '--config.ignore-scripts=true', 'pack', '--out', tarball)
  return tarball
}

async function problemsOf({ manifest, entries }, tarball) {
  const bytes = new Uint8Array(readFileSync(tarball))
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, strict: true, level: 'warning' })
  const packed = createPackageFromTarballData(bytes)
  const isMissing = (file) => !packed.fileExists(`/node_modules/${manifest.name}/${file}`)
  // Any problem under any resolution counts, as in that tool's default profile. The command has no types.
  const ofTypes = entries.length > 0 ? (await checkPackage(packed)).problems : []
  return [
    ...messages.map((message) => formatMessage(message, pkg)),
    ...['LICENSE', 'README.md'].filter(isMissing).map((file) => `no ${file}`),
    ...packed
      .listFiles(`/node_modules/${manifest.name}`)
      .filter((file) => file.includes('/node_modules/', 1))
      .map((file) => `holds ${file}`),
    ...ofTypes.map((problem) => JSON.stringify(problem)),
  ].map((problem) => `${manifest.name}: ${problem}`)
}

export const lint = (packages, tarballs) =>
  check('publint and are-the-types-wrong find nothing in any tarball', async () => {
    const problems = []
    for (const each of packages) problems.push(...(await problemsOf(each, tarballs[each.manifest.name])))
    assert(problems.length === 0, problems.join('\n'))
  })
