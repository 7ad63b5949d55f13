// Builds each package, and bundles them all into the root one, so that `npm install git+…` gives `epop/…`.
import { join } from 'node:path'
import type { Rolldown, UserConfig } from 'tsdown'
import { declarationFixes } from './scripts/packaging/declarations.ts'
import {
  bundle,
  CRYPTO_BACKENDS,
  EMBEDDED,
  type Package,
  packages,
  ROOT,
} from './scripts/packaging/workspace.ts'

// These have no CommonJS form, so ours holds a copy of what it uses of them.
const ESM_ONLY = ['jose', 'oauth4webapi']

const EMPTY_TRY = /\btry \{\s*(return( true| false)?;)?\s*\}/

/** Fails the build if the bundler has removed a call that is made only to see whether it throws. */
const noEmptyTry: Rolldown.Plugin = {
  name: 'no-empty-try',
  generateBundle(_options, files) {
    for (const file of Object.values(files)) {
      if (file.type === 'chunk' && EMPTY_TRY.test(file.code)) {
        this.error(
          `A try block in ${file.fileName} has lost its check. Use the result of the call in the source.`,
        )
      }
    }
  },
}

function buildsOf({ folder, manifest, entries }: Package): UserConfig[] {
  const backends = manifest.imports ? Object.values(CRYPTO_BACKENDS) : []
  const library = Object.fromEntries([
    ...entries.map(({ output, source }) => [output, join(ROOT, source)]),
    ...backends.map((name) => [`crypto-${name}`, join(ROOT, `packages/core/src/crypto/${name}.ts`)]),
  ])
  const command = manifest.bin && { bin: join(ROOT, 'packages/cli/src/bin.ts') }
  const neverBundle = (id: string, importer = ''): boolean =>
    /^(node|cloudflare):/.test(id) ||
    (id.startsWith('@epop/') && folder !== '.') ||
    // TypeScript's `moduleResolution: node` could not follow this from a declaration.
    (id === '#crypto' && !/\.d\.c?ts$/.test(importer))
  const copied = ESM_ONLY.filter((name) => manifest.dependencies?.[name])
  const embedded = folder === '.' ? [EMBEDDED] : []
  const embeddedNames = embedded.map(({ name }) => name)
  const shared: UserConfig = {
    name: folder === '.' ? 'bundle' : 'packages',
    cwd: join(ROOT, folder),
    platform: 'neutral',
    target: 'es2022',
    tsconfig: join(ROOT, 'tsconfig.json'),
    dts: entries.length > 0 && { oxc: true },
    // `plugins` would not reach the pass that writes the CommonJS declarations.
    inputOptions: (options) => ({ ...options, plugins: [options.plugins, declarationFixes, noEmptyTry] }),
    checks: { pluginTimings: false },
    logLevel: 'warn',
  }
  const esm: UserConfig = {
    ...shared,
    format: 'esm',
    entry: { ...library, ...command },
    deps: { neverBundle, onlyBundle: embeddedNames },
    copy: embedded.map(({ name, licence }) => ({
      from: join(ROOT, licence),
      to: join(ROOT, 'dist/notices'),
      rename: `${name}.md`,
    })),
  }
  const cjs: UserConfig = {
    ...shared,
    format: 'cjs',
    entry: library,
    // The bundler would put its helpers in some entry, and the other entries would then need that one's peer.
    outputOptions: {
      strict: true,
      codeSplitting: { groups: [{ name: 'helpers', test: /rolldown\/runtime/ }] },
    },
    deps: {
      neverBundle,
      alwaysBundle: copied.map((name) => new RegExp(`^${name}(/|$)`)),
      onlyBundle: [...copied, ...embeddedNames],
    },
    // pnpm leaves our own licence out of a tarball in which any path holds that word.
    copy: copied.map((name) => ({
      from: join(ROOT, folder, 'node_modules', name, 'LICENSE.md'),
      to: join(ROOT, folder, 'dist/notices'),
      rename: `${name}.md`,
    })),
  }
  return entries.length > 0 ? [esm, cjs] : [esm]
}

export default [bundle, ...packages].flatMap(buildsOf)
