// `pnpm test:install`: installs the tarballs, and the last commit by git, into empty folders as a user would.
// Add words to run only the projects whose names hold one of them.
import { availableParallelism } from 'node:os'
import { bundle, packages, ROOT } from '../../scripts/packaging/workspace.ts'
import { currentPeers } from './current-peers.ts'
import { checkContents } from './docs.ts'
import { examples } from './examples.ts'
import { fromGit, fromTarballs } from './express-only.ts'
import { gettingStarted } from './getting-started.ts'
import { oldPeers } from './old-peers.ts'
import { packageManagers } from './package-managers.ts'
import { fail, run } from './project.ts'
import { lint, pack } from './tarballs.ts'

/** Runs a few jobs at a time, and reports every failure. */
async function runAll(jobs) {
  async function work() {
    for (let job = jobs.shift(); job; job = jobs.shift()) await job().catch((error) => fail(error.message))
  }
  await Promise.all(Array.from({ length: Math.min(availableParallelism() + 1, 4) }, work))
}

const all = [bundle, ...packages]
const tarballs = {}
await run(ROOT, 'node_modules/.bin/tsdown')
await runAll(
  all.map((each) => async () => Object.assign(tarballs, { [each.manifest.name]: await pack(each) })),
)
if (process.exitCode) process.exit()

const projects = {
  'current-peers': () => currentPeers(tarballs),
  'old-peers': () => oldPeers(tarballs),
  'package-managers': packageManagers,
  git: fromGit,
  'getting-started': () => gettingStarted(tarballs.epop),
  'express-only': () => fromTarballs(tarballs),
  ...examples(tarballs.epop),
  contents: () => checkContents(tarballs.epop),
  lint: () => lint(all, tarballs),
}
const words = process.argv.slice(2)
const isChosen = ([name]) => words.length === 0 || words.some((word) => name.includes(word))
const chosen = Object.entries(projects).filter(isChosen)
if (chosen.length === 0) throw new Error(`The projects are ${Object.keys(projects).join(', ')}`)
await runAll(chosen.map(([, job]) => job))
