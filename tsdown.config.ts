// Bundles every package into the root one, so that `npm install git+…` gives them all as `epop/…`.
import { defineConfig } from 'tsdown'
import { packageBuild } from './tsdown.package.ts'

const ENTRIES = {
  index: 'core/src/index',
  'crypto-node': 'core/src/crypto/node',
  'crypto-web': 'core/src/crypto/web',
  express: 'express/src/index',
  koa: 'koa/src/index',
  hono: 'hono/src/index',
  redis: 'redis/src/index',
  'redis/contract': 'redis/src/contract',
  client: 'client/src/index',
  'client/oauth': 'client/src/oauth/index',
  testing: 'testing/src/index',
  'oidc-provider': 'oidc-provider/src/index',
  'oidc-provider/checks': 'oidc-provider/src/checks/index',
  cwt: 'cwt/src/index',
  moqt: 'moqt/src/index',
  'transports/grpc': 'transports/src/grpc/index',
  'transports/kafka': 'transports/src/kafka/index',
  'transports/mcp': 'transports/src/mcp/index',
  'transports/mqtt': 'transports/src/mqtt/index',
  'transports/sasl': 'transports/src/sasl/index',
  bin: 'cli/src/bin',
}

export default defineConfig({
  ...packageBuild(
    Object.fromEntries(Object.entries(ENTRIES).map(([name, path]) => [name, `packages/${path}.ts`])),
  ),
  deps: { neverBundle: [/^node:/, '#crypto'], onlyBundle: [] },
  logLevel: 'warn',
})
