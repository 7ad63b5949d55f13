// What the packages' own manifests say. The build, the root manifest and the checks all start from here.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The file in `packages/core/src/crypto/` that `#crypto` means on each runtime. The first match wins. */
export const CRYPTO_BACKENDS = { bun: 'bun', deno: 'deno', workerd: 'web', node: 'node', default: 'web' }

export interface Manifest {
  name: string
  version: string
  exports: Record<string, unknown>
  bin?: Record<string, string>
  imports?: Record<string, unknown>
  dependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
  peerDependenciesMeta?: Record<string, { optional: boolean }>
  [field: string]: unknown
}

export interface Entry {
  /** As in `exports`: `.` or `./oauth`. */
  subpath: string
  /** As a user imports it. */
  specifier: string
  /** Its file in `dist/`, with no extension. */
  output: string
  /** From the repository's root. */
  source: string
  isPublic: boolean
}

export interface Package {
  /** From the repository's root. */
  folder: string
  manifest: Manifest
  entries: Entry[]
}

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

const manifestIn = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'))

function entryOf(name: string, subpath: string, source: string): Entry {
  return {
    subpath,
    specifier: name + subpath.slice(1),
    output: subpath.slice(2) || 'index',
    source,
    isPublic: !/^\.\/internal(\/|$)/.test(subpath),
  }
}

function sourceOf(folder: string, subpath: string): string {
  const stem = `${folder}/src${subpath.slice(1)}`
  const source = [`${stem}/index.ts`, `${stem}.ts`].find((path) => existsSync(join(ROOT, path)))
  if (!source) throw new Error(`${folder} exports "${subpath}", but has no ${stem}/index.ts or ${stem}.ts`)
  return source
}

/** The separate packages. */
export const packages: Package[] = readdirSync(join(ROOT, 'packages'))
  .map((name) => `packages/${name}`)
  .filter((folder) => existsSync(join(ROOT, folder, 'src')))
  .sort()
  .map((folder) => {
    const manifest = manifestIn(folder)
    const entries = Object.keys(manifest.exports ?? {})
      .filter((subpath) => subpath !== './package.json')
      .map((subpath) => entryOf(manifest.name, subpath, sourceOf(folder, subpath)))
    return { folder, manifest, entries }
  })

/** The root package, `epop`, which holds them all: `@epop/core` is `epop`, and `@epop/x` is `epop/x`. */
export const bundle: Package = {
  folder: '.',
  manifest: manifestIn('.'),
  entries: packages
    .flatMap(({ entries }) => entries.filter(({ isPublic }) => isPublic))
    .map(({ specifier, source }) => entryOf('epop', specifier.replace(/^@epop(\/core\b)?/, '.'), source))
    .sort((a, b) => (a.subpath < b.subpath ? -1 : 1)),
}

/**
 * The root package holds a copy of this library instead of depending on it. Its optional native addon, which we
 * never load, has an install script, and for that pnpm 12 fails the installation. It is a development dependency of
 * the root, because npm installs no workspace when it builds a git dependency.
 */
export const EMBEDDED = { name: 'cbor-x', licence: 'node_modules/cbor-x/LICENSE' }
