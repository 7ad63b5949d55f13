import { expect, it, vi } from 'vitest'

vi.mock('../../../packages/transports/node_modules/@grpc/grpc-js', () => import('grpc10'))

it('runs on the older library', async () => {
  const { Server } = await import('../../../packages/transports/node_modules/@grpc/grpc-js')
  expect(Server).toBe((await import('grpc10')).Server)
})

await import('../../../packages/transports/test/grpc.test.ts')
await import('../../../packages/transports/test/grpc-expiry.test.ts')
