import { expect, test } from 'vitest'
import { createClient, generateKeyPair } from '../src/index.ts'

test.each([
  ['small', 0, 20],
  ['large', 950_000, 21],
])(
  'remembers the %s metadata of 20 APIs only as far as it fits in memory',
  async (_name, length, expected) => {
    let reads = 0
    const fetch = async (input) => {
      const { origin, pathname } = new URL(input.url ?? input)
      if (!pathname.startsWith('/.well-known/')) return new Response()
      reads++
      return Response.json({ resource: origin, padding: 'x'.repeat(length) })
    }
    const client = createClient({ keyPair: await generateKeyPair(), accessToken: 'token', fetch })
    for (let call = 0; call <= 20; call++) await client.fetch(`https://api-${call % 20}.example.com/orders`)
    expect(reads).toBe(expected)
  },
)
