import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const cache = fileURLToPath(new URL('node_modules/.cache', import.meta.url))

/**
 * Unpacks Debian packages, and what this machine lacks for them, into a folder that stands for `/`. Installing
 * them would need root and start their services. apt gets lists of its own, as a fresh machine has none.
 */
export function unpack(...packages) {
  const root = join(cache, packages[0])
  if (existsSync(root)) return root
  mkdirSync(cache, { recursive: true })
  const work = mkdtempSync(join(cache, 'apt-'))
  try {
    for (const folder of ['lists', 'archives']) mkdirSync(join(work, folder, 'partial'), { recursive: true })
    const settings = [`Dir::State::lists=${work}/lists`, `Dir::Cache=${work}`, 'Debug::NoLocking=1']
    const apt = (...args) =>
      execFileSync('apt-get', ['-qq', ...settings.flatMap((one) => ['-o', one]), ...args], { stdio: 'pipe' })
    apt('update')
    apt('install', '--download-only', '--reinstall', '--no-install-recommends', ...packages)
    for (const file of readdirSync(join(work, 'archives')).filter((name) => name.endsWith('.deb'))) {
      execFileSync('dpkg', ['-x', join('archives', file), 'root'], { cwd: work })
    }
    renameSync(join(work, 'root'), root)
  } catch (error) {
    // Another test file may have done the same work meanwhile.
    if (!existsSync(root)) throw error
  } finally {
    rmSync(work, { recursive: true })
  }
  return root
}

/** The environment in which the programs under `root` find their libraries. */
export function environmentOf(root) {
  const folders = readdirSync(join(root, 'usr/lib')).filter((name) => name.includes('-linux-'))
  const libraries = folders.flatMap((name) => [join(root, 'usr/lib', name), join(root, 'lib', name)])
  return { ...process.env, LD_LIBRARY_PATH: libraries.join(':') }
}
