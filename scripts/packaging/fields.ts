// The fields of each package.json that follow from the keys of the packages' `exports`.
import { bundle, CRYPTO_BACKENDS, EMBEDDED, type Manifest, type Package, packages } from './workspace.ts'

const CAN_REQUIRE_ESM = ['module-sync', 'module', 'bun']

const mapValues = <From, To>(record: Record<string, From>, map: (value: From, key: string) => To) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]))
const sorted = <Value>(record: Record<string, Value>) =>
  Object.fromEntries(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)))

/**
 * Whatever can `require` an ES module gets one, so that both forms share classes and private state:
 * Node and Deno by `module-sync`, bundlers by `module`. CommonJS is left for the likes of Jest.
 */
const targetOf = (output: string) => ({
  ...Object.fromEntries(CAN_REQUIRE_ESM.map((condition) => [condition, `./dist/${output}.js`])),
  require: `./dist/${output}.cjs`,
  default: `./dist/${output}.js`,
})

function loadingFields({ manifest, entries }: Package) {
  const hasMain = entries.some(({ subpath }) => subpath === '.')
  const others = entries.filter(({ subpath }) => subpath !== '.')
  return {
    // These three are for TypeScript's `moduleResolution: node`, which does not read `exports`.
    main: hasMain ? './dist/index.cjs' : undefined,
    types: hasMain ? './dist/index.d.cts' : undefined,
    typesVersions: others.length
      ? { '*': Object.fromEntries(others.map(({ output }) => [output, [`./dist/${output}.d.cts`]])) }
      : undefined,
    exports: {
      ...Object.fromEntries(entries.map(({ subpath, output }) => [subpath, targetOf(output)])),
      './package.json': './package.json',
    },
    imports: manifest.imports && {
      '#crypto': mapValues(CRYPTO_BACKENDS, (backend) => targetOf(`crypto-${backend}`)),
    },
  }
}

/**
 * npm refuses to install beside an optional peer that is out of range, even for an app that never uses
 * that part. So such a peer takes any version, and the part checks it when it is used.
 */
const peerRanges = ({ peerDependencies, peerDependenciesMeta }: Partial<Manifest>) =>
  peerDependencies &&
  mapValues(peerDependencies, (range, name) => (peerDependenciesMeta?.[name]?.optional ? '*' : range))

export function packageFields(of: Package): Partial<Manifest> {
  const { version, license, type, engines } = bundle.manifest
  const build = 'tsdown --config ../../tsdown.config.ts --filter .'
  return {
    version,
    license,
    type,
    engines,
    files: ['dist'],
    ...loadingFields(of),
    scripts: { ...(of.manifest.scripts as object), build, prepack: build },
    peerDependencies: peerRanges(of.manifest),
  }
}

/** npm installs from the root manifest, so it can name no `workspace:` package. */
export function bundleFields(): Partial<Manifest> {
  const dependencies: Record<string, string> = {}
  for (const [name, range] of packages.flatMap(({ manifest }) =>
    Object.entries(manifest.dependencies ?? {}),
  )) {
    if (range.startsWith('workspace:') || name === EMBEDDED.name) continue
    if ((dependencies[name] ?? range) !== range) throw new Error(`The packages want two ranges of ${name}`)
    dependencies[name] = range
  }
  const peers = sorted<string>(
    Object.assign({}, ...packages.map(({ manifest }) => manifest.peerDependencies)),
  )
  const peerDependenciesMeta = mapValues(peers, () => ({ optional: true }))
  return {
    ...loadingFields(bundle),
    dependencies: sorted(dependencies),
    peerDependencies: peerRanges({ peerDependencies: peers, peerDependenciesMeta }),
    peerDependenciesMeta,
  }
}
