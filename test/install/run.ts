// `pnpm test:install`: installs the tarballs, and the last commit by git, into empty folders as a user would.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

const root = fileURLToPath(new URL('../..', import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), 'epop-install-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

// pnpm's settings would otherwise reach the user's npm.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(config|package|lifecycle)|NODE_PATH)/.test(name)),
)
const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'))

function run(cwd, program, ...args) {
  try {
    return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' })
  } catch (error) {
    console.error(`FAILED: ${program} ${args.join(' ')}\n${error.stdout}${error.stderr}`)
    process.exit(1)
  }
}

function pack(folder) {
  const manifest = manifestOf(folder)
  const tarball = join(scratch, `${manifest.name.replace('@epop/', '')}.tgz`)
  run(join(root, folder), 'pnpm', 'pack', '--out', tarball)
  const tools = join(root, 'test/node_modules/.bin')
  run(root, join(tools, 'publint'), '--strict', tarball)
  // The packages are ES modules that `require()` can load, which this tool's other profiles predate.
  if (Object.keys(manifest.exports).length > 1)
    run(root, join(tools, 'attw'), '--profile', 'esm-only', tarball)
  assert.match(
    run(root, 'tar', '-tzf', tarball),
    /package\/LICENSE[\s\S]*README|README[\s\S]*package\/LICENSE/,
  )
  console.log(`ok  ${manifest.name} packs cleanly`)
  return { manifest, tarball }
}

/** Installs `first` with Express alone and uses it; then adds `rest` and every peer, and uses all of it. */
function tryAsUser(name, { first, rest, manifests, rename = (source) => source }) {
  const folder = join(scratch, name)
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  const samples = join(root, 'test/install/consumer')
  for (const file of readdirSync(samples))
    writeFileSync(join(folder, file), rename(readFileSync(join(samples, file), 'utf8')))

  run(folder, 'npm', 'install', ...first, 'express')
  for (const other of ['koa', 'hono', 'ioredis', 'oidc-provider']) {
    assert(!existsSync(join(folder, 'node_modules', other)), `Using Express pulled in ${other}`)
  }
  run(folder, 'node', 'guard.mjs')
  run(folder, 'node', 'guard.cjs')
  console.log(`ok  ${name}: guards an Express route from ESM and from CommonJS, with no other framework`)

  const peers = Object.entries({ ...manifestOf('.').peerDependencies, hono: '^4' }).map((peer) =>
    peer.join('@'),
  )
  run(
    folder,
    'npm',
    'install',
    ...rest,
    ...peers,
    'typescript@5.9',
    '@types/node@20',
    '@types/express',
    '@types/koa',
  )
  // @types/koa does not compile beside Express's content-disposition. attw has checked our own declarations.
  run(
    folder,
    'npx',
    'tsc',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--outDir',
    'out',
    'guard.mts',
  )
  run(folder, 'node', 'out/guard.mjs')
  console.log(`ok  ${name}: guards Express, Koa and Hono from strict TypeScript`)

  const entries = manifests.flatMap(({ name, exports }) =>
    Object.keys(exports).map((path) => name + path.slice(1)),
  )
  run(folder, 'node', '-e', `for (const entry of ${JSON.stringify(entries)}) require(entry)`)
  run(folder, 'npx', '--no', 'epop', 'keygen')
  assert.equal(JSON.parse(readFileSync(join(folder, 'epop-key.json'), 'utf8')).crv, 'Ed25519')
  assert.equal(run(folder, 'node_modules/.bin/epop', '--version').trim(), manifestOf('.').version)
  console.log(`ok  ${name}: every entry point loads, and the command runs`)
}

const packages = readdirSync(join(root, 'packages')).map((name) => pack(`packages/${name}`))
const isForExpress = ({ manifest }) => /\/(core|express|client|testing)$/.test(manifest.name)
tryAsUser('tarballs', {
  first: packages.filter(isForExpress).map(({ tarball }) => tarball),
  rest: packages.map(({ tarball }) => tarball),
  manifests: packages.map(({ manifest }) => manifest),
})

tryAsUser('git', {
  first: [`git+${pathToFileURL(root).href.replace(/\/$/, '')}`],
  rest: [],
  manifests: [pack('.').manifest],
  rename: (source) => source.replaceAll("'@epop/core'", "'epop'").replaceAll("'@epop/", "'epop/"),
})
