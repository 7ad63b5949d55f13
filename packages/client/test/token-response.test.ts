import { createClient, createEnvelope, createProof, generateKeyPair } from '@epop/client'
import { expect, test, vi } from 'vitest'

const keyPair = await generateKeyPair()
const response = { access_token: 'secret', token_type: 'DPoP' }
const url = 'https://api.example.com/orders'
const ERROR = new TypeError(
  'epop: "accessToken" is a whole token response; pass only its "access_token" member',
)

test.each([
  ['an object', response],
  ['the text of token.json', `${JSON.stringify(response, undefined, 2)}\n`],
])('a whole token response as %s is named, and never sent', async (_, accessToken) => {
  const fetch = vi.fn()
  expect(() => createClient({ keyPair, accessToken })).toThrow(ERROR)
  await expect(createClient({ keyPair, accessToken: () => accessToken, fetch }).fetch(url)).rejects.toThrow(
    ERROR,
  )
  await expect(createEnvelope({ keyPair, accessToken })).rejects.toThrow(ERROR)
  await expect(createProof({ keyPair, accessToken, url, method: 'GET' })).rejects.toThrow(ERROR)
  expect(fetch).not.toHaveBeenCalled()
})

test('an opaque token may begin with a brace', () => {
  expect(() => createClient({ keyPair, accessToken: '{4f1c-access_token}' })).not.toThrow()
})
