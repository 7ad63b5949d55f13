// A project with every package, in both forms, and the peers at the versions that we develop with.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle, packages } from '../../scripts/packaging/workspace.ts'
import { checkTestingGuide } from './docs.ts'
import { checkJest, jestPackages } from './jest.ts'
import { check, createProject, FORMS, run } from './project.ts'
import { compile, SETUPS } from './typescript.ts'

const ranges = Object.assign({}, ...packages.map(({ manifest }) => manifest.devDependencies))
const OTHERS = [
  '@types/express',
  '@types/koa',
  '@types/oidc-provider',
  '@modelcontextprotocol/sdk',
  '@nestjs/platform-express',
  'ioredis',
]
const libraries = [...Object.keys(bundle.manifest.peerDependencies), ...OTHERS].map(
  (name) => `${name}@${ranges[name] ?? 'latest'}`,
)

export async function currentPeers(tarballs) {
  const project = createProject('current-peers')
  await project.install(
    ...Object.values(tarballs),
    ...libraries,
    ...jestPackages(30),
    'express-jwt@8',
    'vitest@4',
  )

  await check('import and require load one copy of every entry point', () => project.node('one-copy.mjs'))
  await check('the command of @epop/cli and of epop runs', async () => {
    for (const name of ['@epop/cli', 'epop']) {
      const folder = join(project.folder, name === 'epop' ? 'root' : 'separate')
      await run(folder, 'node', `../node_modules/${name}/dist/bin.js`, 'keygen')
      assert.equal(JSON.parse(readFileSync(join(folder, 'epop-key.json'), 'utf8')).crv, 'Ed25519')
    }
  })
  await check("the gateway of @epop/cli and of epop reads the example's configuration", async () => {
    for (const name of ['@epop/cli', 'epop']) {
      const folder = join(project.folder, name === 'epop' ? 'root' : 'separate')
      const example = readFileSync(
        join(project.folder, 'node_modules/epop/examples/gateway/gateway.yaml'),
        'utf8',
      )
      writeFileSync(join(folder, 'gateway.yaml'), example.replace(/^proxy:.*/m, 'proxy: nginx'))
      await run(folder, 'node', `../node_modules/${name}/dist/bin.js`, 'keygen', 'gateway-key.json')
      await run(folder, 'node', `../node_modules/${name}/dist/bin.js`, 'gateway', '--check')
    }
  })
  await checkJest(project, 30, ['entries.test.js'])
  await checkTestingGuide(project)

  const compileEach = (files, setup) => {
    for (const form of Object.keys(FORMS))
      compile(
        project,
        files.map((file) => `${form}/${file}`),
        setup,
      )
  }
  for (const name of ['commonjs + node', 'node16']) {
    await check(`TypeScript with ${name} and no DOM lib compiles every entry point`, async () => {
      compileEach(['entries.ts', 'keys.ts'], SETUPS[name])
      await project.node('keys.js')
    })
  }
  await check(
    'strict TypeScript guards Express, Koa, Hono and Fastify from ESM, with no DOM lib',
    async () => {
      compileEach(['entries.mts', 'frameworks.mts'], SETUPS.nodenext)
      await project.node('frameworks.mjs')
    },
  )
  await check('a Nest application compiles to CommonJS, and runs', async () => {
    compileEach(['nest.ts'], {
      ...SETUPS.nodenext,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    })
    await project.node('nest.js')
  })
  await check('TypeScript for a bundler compiles with the DOM lib', () =>
    compileEach(['keys.ts'], SETUPS['bundler + DOM']),
  )
  await check("authOf works beside express-jwt's and the MCP SDK's req.auth", async () => {
    compileEach(['beside-others.mts'], SETUPS.nodenext)
    await project.node('beside-others.mjs')
  })
}
