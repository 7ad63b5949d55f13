// The mock has the keys document and the claims that Entra documents. Nothing here comes from Entra itself.
import { randomUUID } from 'node:crypto'
import { beforeEach, expect, test } from 'vitest'
import { listen, send, sendJson } from '../support/http.ts'
import { runRecipe } from '../support/recipe.ts'
import { bearer, issuerKey, makeKey, token } from '../support/signer.ts'

const [CONTOSO, FABRIKAM, STRANGER, PERSONAL, CLIENT_ID] = Array.from({ length: 5 }, () => randomUUID())
const personalKey = makeKey('ES256')

let entra
let api
let fetched
let lookedUp
const issuerOf = (tenant) => `${entra.url}/${tenant}/v2.0`

beforeEach(async () => {
  fetched = []
  lookedUp = []
  entra = await listen((req, res) => {
    fetched.push(req.url)
    const keys = [
      { ...issuerKey.jwk, use: 'sig', kid: 'one', issuer: issuerOf('{tenantid}') },
      { ...personalKey.jwk, use: 'sig', kid: 'personal', issuer: issuerOf(PERSONAL) },
    ]
    sendJson(res, { keys })
  })
  const isCustomer = async (id) => lookedUp.push(id) && [CONTOSO, FABRIKAM, PERSONAL].includes(id)
  const swaps = { 'https://login.microsoftonline.com': entra.url }
  api = await listen(
    (await runRecipe('docs/providers.md', 'Many tenants', swaps, { apiClientId: CLIENT_ID, isCustomer })).app,
  )
  return () => Promise.all([entra.close(), api.close()])
})

async function call(tid, claims = {}, kid = 'one', key = issuerKey) {
  const iat = Math.floor(Date.now() / 1000)
  const shape = { iss: issuerOf(tid), tid, aud: CLIENT_ID, scp: 'Orders.Read', iat, exp: iat + 600 }
  const jwt = token({ ...shape, scope: undefined, cnf: undefined, ...claims }, { typ: 'JWT', kid }, key)
  const { status, text } = await send(api.port, { headers: bearer(jwt) })
  return status === 200 ? JSON.parse(text).tenant : status
}

test("serves each customer's users and applications from one fetch of the keys", async () => {
  expect(await call(CONTOSO)).toBe(CONTOSO)
  expect(await call(FABRIKAM, { scp: undefined, roles: ['Orders.Read'] })).toBe(FABRIKAM)
  expect(await call(CONTOSO, { scp: undefined })).toBe(403)
  expect(fetched).toEqual(['/common/discovery/v2.0/keys'])
})

test('refuses a tenant that is no customer, though the shared key signed its token', async () => {
  expect(await call(STRANGER)).toBe(401)
  expect(fetched).toEqual([])
})

test("refuses a tid that is missing or is not the issuer's", async () => {
  for (const tid of [FABRIKAM, undefined, [CONTOSO]]) expect(await call(CONTOSO, { tid })).toBe(403)
})

test('neither looks up nor fetches an iss of another form', async () => {
  for (const tenant of [`other/${CONTOSO}`, 'common', '{tenantid}', `${CONTOSO}/v2.0/..`]) {
    expect(await call(CONTOSO, { iss: issuerOf(tenant) })).toBe(401)
  }
  expect([...lookedUp, ...fetched]).toEqual([])
})

test('holds a key to the tenant that it is published for', async () => {
  expect(await call(PERSONAL, {}, 'personal', personalKey)).toBe(PERSONAL)
  expect(await call(CONTOSO, {}, 'personal', personalKey)).toBe(401)
})
