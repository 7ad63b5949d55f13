import { createEnvelope, describeKey, generateKeyPair } from '@epop/client'
import { expect, test, vi } from 'vitest'
import { createIssuerChecks } from '../src/checks/index.ts'

const url = 'https://login.example.com/token'
const rctx = { res: url, method: 'POST' }
const newKey = async () => {
  const keyPair = await generateKeyPair()
  return { keyPair, jkt: (await describeKey(keyPair)).jkt }
}
const [old, next] = [await newKey(), await newKey()]
const find = (token) => (token === 'live' ? { jkt: old.jkt, user: 'user-1' } : undefined)
const around = async (accessToken, { keyPair } = old) => ({
  url,
  envelope: await createEnvelope({ keyPair, accessToken, rctx }),
})
const chain = async () =>
  around(await createEnvelope({ keyPair: old.keyPair, accessToken: 'live', rctx, jkt: next.jkt }), next)

/** Skips the pauses in which a request waits for another that holds the claim. */
async function withoutPauses(run) {
  const spy = vi.spyOn(globalThis, 'setTimeout').mockImplementation((resume) => setImmediate(resume))
  return run().finally(() => spy.mockRestore())
}

test('gives the metadata, and refuses a misspelt option', () => {
  expect(createIssuerChecks({ posture: 'required' }).metadata).toMatchObject({ epop_supported: 'required' })
  expect(() => createIssuerChecks({ maxage: 5 })).toThrow('options.maxage')
})

test('a declaration is spent only once the server has accepted it', async () => {
  const checks = createIssuerChecks()
  const request = { url, envelope: await createEnvelope({ ...old, rctx }) }
  expect(await checks.verifyDeclaration(request, () => false)).toMatchObject({ error: 'invalid_grant' })
  expect(await checks.verifyDeclaration(request, (jkt) => jkt === old.jkt)).toEqual({
    ok: true,
    jkt: old.jkt,
  })
  expect(await checks.verifyDeclaration(request, () => true)).toMatchObject({ reason: 'replayed' })
})

test('a credential must be live, bound to the signer, and in one envelope', async () => {
  const { verifyCredential } = createIssuerChecks()
  const request = await around('live')
  expect(await verifyCredential(request, find)).toMatchObject({ ok: true, stored: { user: 'user-1' } })
  for (const [reason, error, refused] of [
    ['replayed', 'invalid_grant', request],
    ['token_inactive', 'invalid_grant', await around('dead')],
    ['key_mismatch', 'invalid_grant', await around('live', next)],
    ['proof_malformed', 'invalid_request', await chain()],
    ['proof_missing', 'invalid_request', { url, envelope: ['a', 'b'] }],
  ]) {
    expect(await verifyCredential(refused, find)).toEqual({ ok: false, status: 400, error, reason })
  }
})

test('of two rotations, one runs', async () => {
  const { verifyChain } = createIssuerChecks()
  const rotate = vi.fn((stored, jkt) => ({ ...stored, jkt }))
  expect(await verifyChain(await around('live'), find, rotate)).toMatchObject({ ok: true, jkt: old.jkt })
  expect(await verifyChain(await chain(), find, rotate)).toMatchObject({
    jkt: next.jkt,
    stored: { jkt: next.jkt },
  })
  expect(await verifyChain(await chain(), find, rotate)).toMatchObject({ reason: 'token_replayed' })
  expect(rotate).toHaveBeenCalledOnce()
})

test('a rotation that threw can be tried again, by one request', async () => {
  const { verifyChain } = createIssuerChecks()
  const rotate = vi.fn((stored) => stored).mockRejectedValueOnce(new Error('disk full'))
  await expect(verifyChain(await chain(), find, rotate)).rejects.toThrow('disk full')
  const verdicts = await Promise.all([1, 2, 3].map(async () => verifyChain(await chain(), find, rotate)))
  expect(verdicts.map(({ ok }) => ok).sort()).toEqual([false, false, true])
})

test('a retry ticket is not accepted once the first claim may expire', async () => {
  let late = 0
  const { verifyChain } = createIssuerChecks({ now: () => Date.now() + late, maxAge: 300 })
  const rotate = vi.fn((stored) => stored).mockRejectedValueOnce(new Error('disk full'))
  await expect(verifyChain(await chain(), find, rotate)).rejects.toThrow('disk full')
  late = 61_000
  const request = await chain()
  expect(await withoutPauses(() => verifyChain(request, find, rotate))).toMatchObject({ status: 503 })
  expect(rotate).toHaveBeenCalledOnce()
})

test('a token that was replaced between the look-up and the claim is not replaced again', async () => {
  const rotate = vi.fn()
  const verdict = await createIssuerChecks().verifyChain(
    await chain(),
    vi.fn().mockImplementationOnce(find),
    rotate,
  )
  expect([verdict.reason, rotate.mock.calls]).toEqual(['token_replayed', []])
})

test('a rotation that outlasts half its claim, or an envelope that goes stale meanwhile, gives nothing', async () => {
  let late = 0
  const { verifyChain } = createIssuerChecks({ now: () => Date.now() + late })
  const slowly = (result) => (argument) => {
    late = 61_000
    return result(argument)
  }
  expect(await verifyChain(await around('live'), slowly(find))).toMatchObject({ reason: 'proof_stale' })
  late = 0
  expect(
    await verifyChain(
      await chain(),
      find,
      slowly((stored) => stored),
    ),
  ).toMatchObject({ status: 503 })
})

test('a store that never answers the claim gives a 503, and rotates nothing', async () => {
  const claim = (key) => {
    if (!key.startsWith('refresh:')) return true
    vi.useFakeTimers({ toFake: ['setTimeout'] })
    queueMicrotask(() => vi.runAllTimers().useRealTimers())
    return new Promise(() => {})
  }
  const rotate = vi.fn()
  const verdict = await createIssuerChecks({ replay: { claim } }).verifyChain(await chain(), find, rotate)
  expect([verdict.status, rotate.mock.calls]).toEqual([503, []])
}, 5000)

test('introspection checks the binding and spends nothing', async () => {
  const claim = vi.fn()
  const { verifyIntrospection } = createIssuerChecks({ replay: { claim } })
  expect((await verifyIntrospection((await around('live')).envelope, find)).ok).toBe(true)
  expect((await verifyIntrospection((await around('live', next)).envelope, find)).reason).toBe('key_mismatch')
  expect(claim).not.toHaveBeenCalled()
})
