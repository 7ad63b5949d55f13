// A user's project in an empty folder.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { packages, ROOT } from '../../scripts/packaging/workspace.ts'

export const scratch = mkdtempSync(join(tmpdir(), 'epop-install-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

// pnpm's settings would otherwise reach the user's npm.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(config|package|lifecycle)|NODE_PATH)/.test(name)),
)

export async function run(cwd, program, ...args) {
  try {
    return (await promisify(execFile)(program, args, { cwd, env, timeout: 600_000 })).stdout
  } catch (error) {
    throw new Error(`In ${cwd}: ${program} ${args.join(' ')}\n${error.stdout}${error.stderr}`)
  }
}

/** The two ways to get the code. Each has a folder of that name in a project, with the samples in its spelling. */
export const FORMS = {
  root: (source) => source.replaceAll("'@epop/core'", "'epop'").replaceAll("'@epop/", "'epop/"),
  separate: (source) => source,
}

const specifiers = packages
  .flatMap(({ entries }) => entries.filter(({ isPublic }) => isPublic))
  .map(({ specifier }) => `'${specifier}'`)

export function createProject(name) {
  const folder = join(scratch, name)
  function write(path, text) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  /** Writes a file into the folder of each form. */
  function writeSample(path, text) {
    for (const [form, spell] of Object.entries(FORMS)) write(join(form, path), spell(text))
  }

  write('package.json', '{ "private": true }')
  const samples = join(ROOT, 'test/install/consumer')
  for (const file of readdirSync(samples)) writeSample(file, readFileSync(join(samples, file), 'utf8'))
  writeSample('entries.cjs', `module.exports = [${specifiers}]`)
  const everyEntry = specifiers.map((name, index) => `export * as entry${index} from ${name}\n`).join('')
  for (const file of ['entries.ts', 'entries.mts']) writeSample(file, everyEntry)

  return {
    folder,
    write,
    install: (...specs) =>
      run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs),
    /** Runs a sample, in each form. */
    async node(file, forms = Object.keys(FORMS)) {
      for (const form of forms) await run(folder, 'node', join(form, file))
    },
    /** Runs a command that the project has installed. */
    bin: (command, ...args) => run(folder, join(folder, 'node_modules/.bin', command), ...args),
  }
}

export function fail(message) {
  console.error(`FAILED  ${message}`)
  process.exitCode = 1
}

/** A failure fails the run, but the checks after it still have their say. Gives what `work` gave. */
export async function check(claim, work) {
  try {
    const result = await work()
    console.log(`ok  ${claim}`)
    return result
  } catch (error) {
    fail(`${claim}\n${error.message}`)
  }
}
