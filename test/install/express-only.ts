// A new project that wants the Express guard and nothing else.
import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { bundle, ROOT } from '../../scripts/packaging/workspace.ts'
import { check, createProject, FORMS, run } from './project.ts'

async function guardWith(form, specs) {
  const project = createProject(`express-${form}`)
  await project.install(...specs, 'express')
  for (const peer of Object.keys(bundle.manifest.peerDependencies).filter((name) => name !== 'express'))
    assert(!existsSync(join(project.folder, 'node_modules', peer)), `Using Express pulled in ${peer}`)
  await project.node('guard.mjs', [form])
  await project.node('guard.cjs', [form])
  return project
}

export async function fromTarballs(tarballs) {
  const four = ['core', 'express', 'client', 'testing'].map((name) => tarballs[`@epop/${name}`])
  const project = await check('four tarballs guard an Express route, with no other framework', () =>
    guardWith('separate', four),
  )
  if (!project) return
  await check("an entry point needs no other one's peer, as ESM or as CommonJS", async () => {
    await project.install('--legacy-peer-deps', ...Object.values(tarballs))
    for (const form of Object.keys(FORMS)) {
      // Without this flag, Node would take the ES modules for `require` too.
      await run(project.folder, 'node', '--no-experimental-require-module', `${form}/no-peers.mjs`)
    }
  })
}

export const fromGit = () =>
  check('the last commit installs by git, guards an Express route and has the command', async () => {
    const project = await guardWith('root', [`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`])
    assert.equal((await project.bin('epop', '--version')).trim(), bundle.manifest.version)
  })
