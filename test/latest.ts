// `pnpm test:latest [--keep] [suite or path...]`: runs the suites on the newest release of every counterpart.
// It works in a temporary copy of the checkout, which `--keep` leaves in place. A path selects default tests.
import { execFileSync, spawnSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { parseArgs } from 'node:util'
import { bundle, packages, ROOT } from '../scripts/packaging/workspace.ts'

/** The interop suites whose purpose is an older version. */
const OLDER = ['older', 'frameworks', 'nestjs', 'redis-6']
/** These only start workerd, which moves by itself. Their next major versions take other options. */
const LAUNCHERS = ['miniflare', 'wrangler']
const WORKSPACE = [...packages.map(({ folder }) => folder), 'demo', 'examples', 'test']
const PNPM = ['npx', '-y', bundle.manifest.packageManager]

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))
const { values: flags, positionals } = parseArgs({
  options: { keep: { type: 'boolean' } },
  allowPositionals: true,
})
const paths = positionals.filter((argument) => argument.includes('/'))

const interop = readdirSync(join(ROOT, 'test/interop')).filter(
  (name) => existsSync(join(ROOT, 'test/interop', name, 'package.json')) && !OLDER.includes(name),
)
const suites = {
  default: () => runWith('redis-server', [...PNPM, 'test', ...paths]),
  valkey: () =>
    runWith('valkey-server', [...PNPM, 'test', 'packages/redis']) &&
    runWith('valkey-server', [...PNPM, 'test:interop', 'redis']),
  runtimes() {
    askForNewest('test/runtimes')
    return run([...PNPM, 'test:runtimes'])
  },
  ...Object.fromEntries(interop.map((name) => [name, () => runInterop(name)])),
}
const named = new Set(positionals.map((argument) => (paths.includes(argument) ? 'default' : argument)))
const chosen = named.size > 0 ? [...named] : Object.keys(suites)
const unknown = chosen.filter((name) => !Object.hasOwn(suites, name))
if (unknown.length > 0)
  stop(`No suite is named ${unknown.join(' or ')}. There are: ${Object.keys(suites).join(', ')}`)
if (spawnSync('micromamba', ['--version']).status !== 0)
  stop('test:latest needs micromamba, with which it installs Node, Redis and Valkey from conda-forge.')

const scratch = mkdtempSync(join(tmpdir(), 'epop-latest-'))
const copy = join(scratch, 'epop')
process.on('exit', () =>
  flags.keep ? console.log(`The copy is in ${copy}`) : rmSync(scratch, { recursive: true, force: true }),
)
// With a listener, Ctrl-C ends only the running command. `run` then exits, which removes the copy.
process.on('SIGINT', () => process.exit(130))

const env = { ...process.env, DO_NOT_TRACK: '1' }
const versions = new Set()
const upgraded = []

function stop(message) {
  console.error(message)
  process.exit(2)
}

function run([program, ...args], { folder = '.', PATH = env.PATH } = {}) {
  const { status, signal } = spawnSync(program, args, {
    cwd: join(copy, folder),
    env: { ...env, PATH },
    stdio: 'inherit',
  })
  if (signal === 'SIGINT' || status === 130) process.exit(130)
  return status === 0
}

/** Copies uncommitted changes too. Some suites read earlier releases from the history, so it is also a clone. */
function copyCheckout() {
  const git = (...args) => execFileSync('git', args, { cwd: ROOT, encoding: 'utf8' })
  git('clone', '--quiet', '--shared', '--no-checkout', ROOT, copy)
  for (const file of git('ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file))
  }
}

/** Installs conda-forge's newest build of a package, once, and gives its folder. */
function installProgram(name) {
  const folder = join(scratch, name)
  if (existsSync(folder)) return folder
  if (
    !run(['micromamba', 'create', '-q', '-y', '-p', folder, '--override-channels', '-c', 'conda-forge', name])
  )
    stop(`${name} could not be installed from conda-forge.`)
  const record = readdirSync(join(folder, 'conda-meta')).find((file) => new RegExp(`^${name}-\\d`).test(file))
  versions.add(`${name} ${readJson(join(folder, 'conda-meta', record)).version}`)
  return folder
}

/** Runs a command for which `redis-server` is the newest release of that server. */
function runWith(server, command) {
  // Only the server goes on the PATH: its folder also holds programs such as openssl.
  const bin = join(scratch, `${server}-bin`)
  if (mkdirSync(bin, { recursive: true }))
    symlinkSync(join(installProgram(server), 'bin', server), join(bin, 'redis-server'))
  return run(command, { PATH: bin + delimiter + env.PATH })
}

function newestRange(folder, name, range) {
  // The Lambda tests and recipe need Hono 4's adapter. The HTTP tests have `hono5` beside it.
  if (name === 'hono' && ['test', 'demo', 'examples'].includes(folder)) return range
  if (name.endsWith('-newest')) return range.replace(/@[^@]+$/, '@latest')
  // Any other alias, such as `express4`, stands for an older version.
  return range.includes(':') || LAUNCHERS.includes(name) ? range : 'latest'
}

function askForNewest(folder) {
  const manifest = readJson(join(copy, folder, 'package.json'))
  for (const [name, range] of Object.entries(manifest.devDependencies ?? {})) {
    manifest.devDependencies[name] = newestRange(folder, name, range)
    if (!range.startsWith('workspace:')) upgraded.push({ folder, name })
  }
  const { overrides } = manifest.pnpm ?? {}
  if (overrides?.workerd) {
    overrides.workerd = execFileSync('npm', ['view', 'workerd', 'version'], { encoding: 'utf8' }).trim()
    versions.add(`workerd ${overrides.workerd}`)
  }
  writeFileSync(join(copy, folder, 'package.json'), JSON.stringify(manifest, null, 2))
  rmSync(join(copy, folder, 'pnpm-lock.yaml'), { force: true })
}

function runInterop(name) {
  const folder = `test/interop/${name}`
  askForNewest(folder)
  return (
    run([...PNPM, 'install', '--ignore-workspace', '--lockfile-only', '--no-frozen-lockfile'], { folder }) &&
    runWith('redis-server', [...PNPM, 'test:interop', name])
  )
}

copyCheckout()
env.EPOP_NODE_HOME = installProgram('nodejs')
env.PATH = join(env.EPOP_NODE_HOME, 'bin') + delimiter + env.PATH
// The root's build tools, and the libraries that epop itself depends on, move only within their ranges.
for (const folder of WORKSPACE) askForNewest(folder)
rmSync(join(copy, 'pnpm-lock.yaml'))
if (!run([...PNPM, 'install', '--no-frozen-lockfile', '--ignore-scripts', '--reporter=append-only']))
  stop('The newest packages could not be installed.')

const results = chosen.map((name) => {
  console.log(`\n# ${name}, on the newest releases`)
  return { name, ok: suites[name]() }
})

for (const { folder, name } of upgraded) {
  const manifest = join(copy, folder, 'node_modules', name, 'package.json')
  if (existsSync(manifest)) versions.add(`${name} ${readJson(manifest).version}`)
}
console.log(`\nVersions: ${[...versions].sort().join(', ')}\n`)
for (const { name, ok } of results) console.log(`${ok ? 'ok    ' : 'FAILED'}  ${name}`)
process.exitCode = results.every(({ ok }) => ok) ? 0 : 1
