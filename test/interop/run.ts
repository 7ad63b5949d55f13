// `pnpm test:interop [suite...]`: installs each folder here that has a package.json, and runs it.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const here = fileURLToPath(new URL('.', import.meta.url))
const root = join(here, '../..')
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
const pnpm = `npx -y ${manifestOf(root).packageManager}`

const known = readdirSync(here).filter((name) => existsSync(join(here, name, 'package.json')))
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known
const unknown = chosen.filter((name) => !known.includes(name))
if (unknown.length > 0) {
  console.error(`No suite is named ${unknown.join(' or ')}. There are: ${known.join(', ')}`)
  process.exit(2)
}

function succeeds(command, cwd) {
  const PATH = [join(cwd, 'node_modules/.bin'), process.env.PATH].join(delimiter)
  const env = { ...process.env, PATH, DO_NOT_TRACK: '1' }
  return spawnSync(command, { cwd, env, shell: true, stdio: 'inherit' }).status === 0
}

let built: boolean | undefined

function passes(name) {
  const folder = join(here, name)
  if (!succeeds(`${pnpm} install --ignore-workspace --frozen-lockfile --reporter=append-only`, folder)) {
    return false
  }
  const script = manifestOf(folder).scripts?.test
  if (!script)
    return succeeds(`vitest run --config test/interop/vitest.config.ts test/interop/${name}/`, root)
  // A suite with a command of its own has no aliases to the source, so it gets the built packages.
  built ??= succeeds(`${pnpm} --silent build`, root)
  return built && succeeds(script, folder)
}

const results = chosen.map((name) => {
  console.log(`\n# ${name}`)
  return { name, ok: passes(name) }
})
for (const { name, ok } of results) console.log(`${ok ? 'ok    ' : 'FAILED'}  ${name}`)
process.exitCode = results.every(({ ok }) => ok) ? 0 : 1
