// Follows docs/installing.md with each package manager: one tarball of the last commit, and the page's own commands.
import assert from 'node:assert/strict'
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { bundle, ROOT } from '../../scripts/packaging/workspace.ts'
import { check, createProject, run, scratch } from './project.ts'

const MANAGERS = join(ROOT, 'test/install/managers')
const installed = (path) => join(MANAGERS, 'node_modules', path)
const TARBALL = `epop-${bundle.manifest.version}.tgz`

/** `node` is how that manager's users start a program, and `exec` how they run a package's command. */
const SETUPS = {
  npm: { name: 'npm', program: ['npm'], exec: ['exec', '--no', '--'] },
  'pnpm 10': { name: 'pnpm', program: ['npx', '-y', bundle.manifest.packageManager], exec: ['exec'] },
  'the newest pnpm': { name: 'pnpm', program: [installed('pnpm-newest/pnpm')], exec: ['exec'] },
  'Yarn 1': { name: 'yarn', program: ['node', installed('yarn1/bin/yarn.js')], exec: ['--silent', 'run'] },
  // It uses Plug'n'Play, whose loader `require` skips when it loads an ES module on Node 20.
  'the newest Yarn': {
    name: 'yarn',
    program: ['node', installed('yarn-newest/bin/yarn.js')],
    exec: ['run'],
    node: ['node', '--no-experimental-require-module'],
  },
  Bun: {
    name: 'bun',
    program: [installed('bun/bin/bun.exe')],
    exec: ['run', '--silent'],
    node: ['--no-install'],
  },
}

/** The arguments of the page's first command that starts with these words. */
function documented(start) {
  const page = readFileSync(join(ROOT, 'docs/installing.md'), 'utf8')
  const line = new RegExp(`^${start} [^#\n]*[^#\\s]`, 'm').exec(page)[0]
  const repository = `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`
  return line
    .replace('git+file:///path/to/epop', repository)
    .replace('epop-*.tgz', TARBALL)
    .split(' ')
    .slice(1)
}

async function installWith(title, { name, program, exec, node }, tarball, registry) {
  const { folder, write } = createProject(title.replaceAll(' ', '-'))
  write('yarn.lock', '')
  copyFileSync(tarball, join(folder, TARBALL))
  const settings = [
    // Yarn has a registry of its own, and Yarn 1 would take an earlier run's tarball from its cache.
    title === 'Yarn 1' ? `YARN_REGISTRY=${registry}` : `YARN_NPM_REGISTRY_SERVER=${registry}`,
    `YARN_CACHE_FOLDER=${join(folder, '.cache')}`,
    'YARN_ENABLE_GLOBAL_CACHE=false',
    'YARN_ENABLE_TELEMETRY=false',
    'YARN_DISABLE_SELF_UPDATE_CHECK=true',
    'DO_NOT_TRACK=1',
  ].filter((setting) => title === 'Yarn 1' || !setting.includes('SELF_UPDATE'))
  const manager = (...args) => run(folder, 'env', ...settings, ...program, ...args)

  await manager(...documented(`${name} (?:install|add)`), 'express')
  for (const file of ['root/guard.mjs', 'root/guard.cjs', 'root/cbor.cjs'])
    await (node ? manager(...node, file) : run(folder, 'node', file))
  assert.equal((await manager(...exec, 'epop', '--version')).trim(), bundle.manifest.version)
}

export async function packageManagers() {
  const folder = join(scratch, 'packed')
  mkdirSync(folder)
  await Promise.all([
    run(folder, 'npm', ...documented('npm pack')),
    run(MANAGERS, 'npm', 'install', '--no-package-lock', '--prefer-offline', '--no-audit', '--no-fund'),
  ])
  const registry = (await run(folder, 'npm', 'config', 'get', 'registry')).trim()
  for (const [title, setup] of Object.entries(SETUPS)) {
    await check(`${title} installs the tarball, guards an Express route and has the command`, () =>
      installWith(title, setup, join(folder, TARBALL), registry),
    )
  }
}
