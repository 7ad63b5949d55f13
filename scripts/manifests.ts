// `pnpm manifests` checks all that follows from the packages' `exports`; `--update` writes it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundleFields, packageFields } from './packaging/fields.ts'
import { keepCurrent } from './packaging/generated.ts'
import {
  bundle,
  CRYPTO_BACKENDS,
  type Manifest,
  type Package,
  packages,
  ROOT,
} from './packaging/workspace.ts'

const ADVICE = 'Run pnpm manifests --update.'
// Any other field follows these.
const ORDER =
  `name version description keywords license type packageManager sideEffects engines files bin main types
  typesVersions exports imports publishConfig scripts dependencies peerDependencies peerDependenciesMeta`.split(
    /\s+/,
  )

function keepManifest({ folder, manifest }: Package, fields: Partial<Manifest>): void {
  const ordered = { ...Object.fromEntries(ORDER.map((field) => [field, undefined])), ...manifest, ...fields }
  keepCurrent(join(folder, 'package.json'), `${JSON.stringify(ordered, null, 2)}\n`, ADVICE)
}

for (const each of packages) keepManifest(each, packageFields(each))
keepManifest(bundle, bundleFields())

// The compiler, Vitest and tsx all find the source through these.
const paths = [
  { specifier: '#crypto', source: `packages/core/src/crypto/${CRYPTO_BACKENDS.node}.ts` },
  ...packages.flatMap(({ entries }) => entries),
  // The examples import the single package.
  { specifier: 'epop', source: 'packages/core/src/index.ts' },
  { specifier: 'epop/client/oauth', source: 'packages/client/src/oauth/index.ts' },
  { specifier: 'epop/transports/mcp', source: 'packages/transports/src/mcp/index.ts' },
  { specifier: 'epop/*', source: 'packages/*/src/index.ts' },
].map(({ specifier, source }) => `      "${specifier}": ["./${source}"]`)
const tsconfig = readFileSync(join(ROOT, 'tsconfig.base.json'), 'utf8')
keepCurrent(
  'tsconfig.base.json',
  tsconfig.replace(/"paths": \{[^}]*\}/, `"paths": {\n${paths.join(',\n')}\n    }`),
  ADVICE,
)
