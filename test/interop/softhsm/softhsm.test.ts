import { execFileSync, spawnSync } from 'node:child_process'
import { createHash, createPublicKey } from 'node:crypto'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createEnvelope, describeKey, externalKey } from '@epop/client'
import { createOAuthClient } from '@epop/client/oauth'
import { createVerifier } from '@epop/core'
import { createMoqtProof } from '@epop/moqt'
import { createTestIssuer } from '@epop/testing'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { EVERYTHING, mint, now, relayWith, target } from '../../../packages/moqt/test/setup.ts'
import {
  browse,
  JWT_API,
  listen,
  REDIRECT,
  SCOPE,
  SECRET,
  startIssuer,
} from '../../../packages/oidc-provider/test/setup.ts'

const MODULE = '/usr/lib/softhsm/libsofthsm2.so'
const PIN = '1234'
const isInstalled = existsSync(MODULE) && !spawnSync('pkcs11-tool', ['--help']).error
if (!isInstalled) {
  if (process.env.CI === 'true')
    throw new Error('softhsm2 or opensc is not installed, and CI=true needs both')
  console.warn('softhsm2 or opensc is not installed: skipping the tests that need them')
}

const issuer = await startIssuer({ config: { rotateRefreshToken: true } })
const api = await listen()
const verifier = createVerifier({ issuer: issuer.url, audience: JWT_API, publicUrl: api.url })
api.server.on('request', async (req, res) => {
  const result = await verifier.verifyRequest(req)
  res.writeHead(result.ok ? 200 : result.status, result.headers).end(result.auth?.jkt)
})

const tool = (line, input?) =>
  execFileSync('pkcs11-tool', ['--module', MODULE, '--pin', PIN, ...line.split(' ')], {
    input,
    stdio: 'pipe',
  })
const jktOf = async (keyPair) => (await describeKey(keyPair)).jkt
const callerOf = async (session) => (await session.fetch(api.url)).text()
const connect = (flow?) =>
  createOAuthClient({ issuer: issuer.url, clientId: 'web', clientSecret: SECRET, flow })

async function logIn(keyPair, flow?) {
  const oauth = await connect(flow)
  const { url, pending } = await oauth.startLogin({
    redirectUri: REDIRECT,
    scope: SCOPE,
    resource: JWT_API,
    keyPair,
  })
  return oauth.finishLogin(await browse(url), pending, keyPair)
}

describe.skipIf(!isInstalled)('a key in SoftHSM', () => {
  let folder
  let pkcs11Key
  let keys = 0

  function generate(type = 'EC:prime256v1') {
    const id = (++keys).toString(16).padStart(2, '0')
    tool(`--keypairgen --key-type ${type} --id ${id} --usage-sign`)
    return id
  }

  beforeAll(async () => {
    // This configuration keeps the tests away from the machine's own tokens.
    folder = mkdtempSync(join(tmpdir(), 'epop-softhsm-'))
    mkdirSync(join(folder, 'tokens'))
    writeFileSync(join(folder, 'softhsm2.conf'), `directories.tokendir = ${join(folder, 'tokens')}\n`)
    vi.stubEnv('SOFTHSM2_CONF', join(folder, 'softhsm2.conf'))
    vi.stubEnv('PKCS11_PIN', PIN)
    execFileSync('softhsm2-util', `--init-token --free --label epop --pin ${PIN} --so-pin 5678`.split(' '))

    const page = readFileSync(new URL('../../../docs/external-keys.md', import.meta.url), 'utf8')
    const [, recipe] = /## PKCS #11[\s\S]*?```ts\n([\s\S]*?)```/.exec(page)
    const client = fileURLToPath(new URL('../../../packages/client/src/index.ts', import.meta.url))
    writeFileSync(join(folder, 'recipe.ts'), recipe.replace("'epop/client'", JSON.stringify(client)))
    pkcs11Key = (await import(join(folder, 'recipe.ts'))).pkcs11Key
  })
  afterAll(() => rmSync(folder, { recursive: true }))

  it.each(['EPOP', 'DPoP'])(
    "logs in, calls an API and renews with the manual's recipe, by %s",
    async (flow) => {
      const keyPair = await pkcs11Key(MODULE, generate())
      const session = await logIn(keyPair, flow)
      await session.refresh()
      expect(await callerOf(session)).toBe(await jktOf(keyPair))
      expect(tool('--list-objects --type privkey').toString()).toContain('never extractable')
    },
  )

  it('rotates to another key, is exported and imported, and revokes', async () => {
    const [oldId, newId] = [generate(), generate()]
    const session = await logIn(await pkcs11Key(MODULE, oldId))
    await session.rotateKey(await pkcs11Key(MODULE, newId))
    tool(`--delete-object --type privkey --id ${oldId}`)
    const exported = await session.export()
    expect(exported.key.d).toBeUndefined()

    const keyPair = await pkcs11Key(MODULE, newId)
    const imported = await (await connect()).import(exported, { keyPair })
    await imported.refresh()
    expect(await callerOf(imported)).toBe(await jktOf(keyPair))
    await imported.revoke()
    await expect(session.refresh()).rejects.toMatchObject({ error: 'invalid_grant' })
  })

  it('keeps the login through a wrong PIN, and a rotation to a key that has been replaced', async () => {
    const keyPair = await pkcs11Key(MODULE, generate())
    const session = await logIn(keyPair)
    vi.stubEnv('PKCS11_PIN', '0000')
    const error = await session.refresh().catch((thrown) => thrown)
    vi.stubEnv('PKCS11_PIN', PIN)
    expect([error.name, error.cause.message]).toEqual([
      'ExternalKeyError',
      expect.stringContaining('CKR_PIN_INCORRECT'),
    ])

    const id = generate()
    const replaced = await pkcs11Key(MODULE, id)
    tool(`--delete-object --type privkey --id ${id}`)
    tool(`--keypairgen --key-type EC:prime256v1 --id ${id} --usage-sign`)
    await expect(session.rotateKey(replaced)).rejects.toThrow('does not match "jwk"')
    await session.refresh()
    expect(await callerOf(session)).toBe(await jktOf(keyPair))
  })

  it.each(['jwt', 'cwt'])('signs a MOQT proof as a %s', async (format) => {
    const keyPair = await pkcs11Key(MODULE, generate())
    const token = await mint({ moqt: EVERYTHING, cnf: { jkt: await jktOf(keyPair) } })
    const proof = await createMoqtProof({ keyPair, token, format, now, ...target })
    expect((await relayWith().authorize({ token, proof, ...target })).ok).toBe(true)
  })

  it.each([
    ['ES256', 'EC:prime256v1', 'ECDSA --signature-format openssl'],
    ['ES512', 'EC:secp521r1', 'ECDSA --signature-format openssl'],
    ['RS256', 'rsa:2048', 'SHA256-RSA-PKCS'],
    ['PS256', 'rsa:2048', 'SHA256-RSA-PKCS-PSS'],
  ])('signs an envelope with a cnonce, by %s with %s and %s', async (alg, type, mechanism) => {
    const id = generate(type)
    const spki = tool(`--read-object --type pubkey --id ${id}`)
    // SoftHSM's ECDSA takes a digest.
    const inputFor = (bytes) =>
      alg.startsWith('ES')
        ? createHash(`sha${alg.slice(2)}`)
            .update(bytes)
            .digest()
        : bytes
    const keyPair = await externalKey({
      alg,
      jwk: createPublicKey({ key: spki, format: 'der', type: 'spki' }).export({ format: 'jwk' }),
      sign: (bytes) => tool(`--sign --id ${id} --mechanism ${mechanism}`, inputFor(bytes)),
    })
    const tokens = await createTestIssuer()
    const rctx = { res: 'urn:example:orders', method: 'read' }
    const accessToken = await tokens.token({ keyPair })
    const envelope = await createEnvelope({ keyPair, accessToken, rctx, cnonce: { step: 30 } })
    const strict = createVerifier({ ...tokens.options, cnonce: { required: true } })
    expect((await strict.verifyEnvelope(envelope, rctx)).ok).toBe(true)
  })
})
