import { describeKey, generateKeyPair } from '@epop/client'
import { createVerifier } from '@epop/core'
import { catFormat, encodeBase64url, mintCat, verifyCwt } from '@epop/cwt'
import { createMoqtProof } from '@epop/moqt'
import { CAT } from '@eyevinn/cat'

const ROUNDS = 15
const WARM_UP_ROUNDS = 3
const CALLS = 2000

const issuer = 'https://login.example.com'
const audience = 'https://cdn.example.com'
const path = '/live/channel-1/index.m3u8'
const secret = Buffer.from(crypto.getRandomValues(new Uint8Array(32)))
const key = { kty: 'oct', alg: 'HS256', kid: 'key-1', k: secret.toString('base64url') }

/** One verification of a token's text. Resolves to whether it was accepted. */
type Contender = (token: string) => Promise<boolean>

// No contender keeps tokens or verdicts, so every call decodes the text and computes the HMAC.
function contenders(): Record<'peer' | 'cwt' | 'pipeline', Contender> {
  const peer = new CAT({ keys: { [key.kid]: secret }, expectCwtTag: true })
  const peerOptions = { issuer, audience: [audience], url: new URL(path, audience) }
  const cwtOptions = { keys: [key], issuer, audience }
  const tokenFormats = [catFormat({ keys: [key], issuer })]
  const verifier = createVerifier({
    audience,
    publicUrl: audience,
    schemes: ['Bearer'],
    tokenFormats,
    cacheSize: 0,
  })
  const request = (token: string) => ({
    method: 'GET',
    url: path,
    headers: { authorization: `Bearer ${token}` },
  })
  return {
    peer: async (token) => (await peer.validate(token, 'mac', peerOptions)).error === undefined,
    cwt: async (token) => (await verifyCwt(token, cwtOptions)).ok,
    pipeline: async (token) => (await verifier.verifyRequest(request(token))).ok,
  }
}

/** Microseconds of CPU for each call. */
async function measure(verify: Contender, token: string): Promise<number> {
  const start = process.cpuUsage()
  for (let call = 0; call < CALLS; call++) {
    if (!(await verify(token))) throw new Error('A contender refused a good token')
  }
  const { user, system } = process.cpuUsage(start)
  return (user + system) / CALLS
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] as number

/** Takes turns, so that a change in the machine's load falls on both alike. */
async function compare(title: string, token: string, ours: Contender, peer: Contender): Promise<string> {
  const rounds: { ours: number; peer: number }[] = []
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    const times = { ours: await measure(ours, token), peer: await measure(peer, token) }
    if (round >= 0) rounds.push(times)
  }
  const cost = (who: 'ours' | 'peer'): string => `${median(rounds.map((times) => times[who])).toFixed(1)} µs`
  const ratio = median(rounds.map((times) => times.peer / times.ours))
  return `| ${title} | ${cost('ours')} | ${cost('peer')} | ${ratio.toFixed(1)}× |`
}

async function speedTable(): Promise<string[]> {
  const { peer, cwt, pipeline } = contenders()
  const claims = { iss: issuer, aud: audience, sub: 'viewer-1', exp: Math.floor(Date.now() / 1000) + 3600 }
  const catu = { scheme: { exact: 'https' }, path: { prefix: '/live/' }, extension: { exact: '.m3u8' } }
  const plain = encodeBase64url(await mintCat(claims, { key }))
  const restricted = encodeBase64url(await mintCat({ ...claims, catu }, { key }))
  return [
    '| HMAC-SHA256 token, CPU time for each | epop | @eyevinn/cat | Ratio |',
    '|---|--:|--:|--:|',
    await compare('`verifyCwt`: MAC, `iss`, `aud`, `exp`', plain, cwt, peer),
    await compare('`verifyRequest`: the same, from an HTTP request', plain, pipeline, peer),
    await compare('`verifyRequest`: with three `catu` matches too', restricted, pipeline, peer),
  ]
}

async function sizeTable(): Promise<string[]> {
  const rows = ['| Proof for a MOQT SUBSCRIBE | JWT | CWT | CWT ÷ JWT |', '|---|--:|--:|--:|']
  for (const alg of ['Ed25519', 'ES256', 'PS256'] as const) {
    const keyPair = await generateKeyPair(alg)
    const token = await mintCat({ cnf: { jkt: (await describeKey(keyPair)).jkt } }, { key })
    const options = {
      keyPair,
      token,
      action: 'SUBSCRIBE',
      namespace: ['example.com', 'live'],
      track: 'camera1',
    } as const
    const jwt = (await createMoqtProof(options)).length
    const cwt = (await createMoqtProof({ ...options, format: 'cwt' })).length
    rows.push(`| ${alg} | ${jwt} bytes | ${cwt} bytes | ${Math.round((100 * cwt) / jwt)}% |`)
  }
  return rows
}

/** Two Markdown tables: CAT verification against `@eyevinn/cat`, and the sizes of CWT and JWT proofs. */
export async function catReport(): Promise<string> {
  return [...(await speedTable()), '', ...(await sizeTable())].join('\n')
}
