// An app of some years' standing, which adds epop for its Express guard.
import { checkJest, jestPackages } from './jest.ts'
import { check, createProject } from './project.ts'

const OLD = ['express@4', 'mqtt@4', 'ioredis@4', 'oidc-provider@8', '@grpc/grpc-js@~1.13.0']
const OLD_FRAMEWORKS = ['fastify@4', '@nestjs/common@10', '@nestjs/core@10']
const SEPARATE = [
  'core',
  'express',
  'client',
  'testing',
  'cwt',
  'moqt',
  'redis',
  'transports',
  'oidc-provider',
]

export async function oldPeers(tarballs) {
  const project = createProject('old-peers')
  await check(`installs beside ${OLD.join(', ')}, and guards a route`, async () => {
    await project.install(...OLD, ...OLD_FRAMEWORKS, ...jestPackages(29), '@types/express@4')
    // The app is there first, with its lockfile.
    await project.install(tarballs.epop, ...SEPARATE.map((name) => tarballs[`@epop/${name}`]))
    await project.node('guard.cjs')
  })
  await checkJest(project, 29)
  await check('a part that meets an unsupported version says which it needs', async () => {
    await project.node('unsupported.mjs')
    // npm itself keeps the separate packages away from these.
    await project.node('old-frameworks.mjs', ['root'])
  })
}
