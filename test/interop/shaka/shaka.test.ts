import { randomBytes } from 'node:crypto'
import { encodeBase64url } from '@epop/cwt'
import { mintMoqtToken } from '@epop/moqt'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { executablePath, startBrowser, startRelay, startSite } from './setup.ts'

if (!executablePath) {
  if (process.env.CI === 'true') throw new Error('chromium is not installed, and CI=true needs it')
  console.warn('chromium is not installed: skipping the Shaka Player tests')
}

const newKey = (kid) => ({ kty: 'oct', alg: 'HS256', kid, k: randomBytes(32).toString('base64url') })
const [key, shortLived] = [newKey('main'), newKey('short-lived')]
const moqt = [
  { actions: ['SETUP'], namespace: {}, track: {} },
  { actions: ['SUBSCRIBE'], namespace: ['live', 'room1'], track: {} },
]
const mint = async (claims = {}, signer = key) =>
  encodeBase64url(await mintMoqtToken({ exp: Date.now() / 1000 + 600, moqt, ...claims }, { key: signer }))
const PLAYED = ['CLIENT_SETUP ok', 'SUBSCRIBE live room1 catalog ok', 'SUBSCRIBE live room1 audio ok']
const PATIENTLY = { timeout: 60_000 }

// Shaka Player 5.3 no longer speaks draft 16, and has one error for both kinds of refusal.
const PLAYERS = [
  {
    player: 'shaka-player-5.2',
    draft: 16,
    noSession: 'WEBTRANSPORT_INITIALIZATION_FAILED',
    noCatalog: 'MSF_NO_CATALOG',
  },
  {
    player: 'shaka-player',
    draft: 18,
    noSession: 'MSF_CONNECTION_CLOSED',
    noCatalog: 'MSF_CONNECTION_CLOSED',
    settings: { version: 'draft-18' },
  },
]

describe.skipIf(!executablePath).each(PLAYERS)(
  'Shaka Player over QUIC, draft $draft',
  { timeout: 120_000 },
  (each) => {
    const { player, draft, noSession, noCatalog, settings } = each
    let relay
    let site
    let browser
    beforeAll(async () => {
      relay = await startRelay([key, shortLived], draft)
      site = await startSite(player, relay.fingerprint)
      browser = await startBrowser()
    })
    afterAll(() => Promise.all([browser, site, relay].map((each) => each?.close())))
    beforeEach(() => void relay.verdicts.splice(0))

    /** `playing` once the element has played some audio, or else the name of Shaka's error. */
    async function play(authorizationToken, namespaces = ['live', 'room1']) {
      const page = await browser.newPage()
      onTestFinished(() => page.close())
      await page.goto(site.url)
      const msf = { ...settings, authorizationToken, namespaces, fingerprintUri: `${site.url}fingerprint` }
      return page.evaluate(
        async ([url, msf]) => {
          const [player, video] = [new shaka.Player(), document.querySelector('video')]
          await player.attach(video)
          player.configure({ manifest: { msf } })
          try {
            await player.load(url, null, 'application/msf')
          } catch (error) {
            return Object.entries(shaka.util.Error.Code).find(([, code]) => code === error.code)?.[0]
          }
          while (!(video.played.length > 0 && video.played.end(0) > video.played.start(0)))
            await new Promise((resolve) => setTimeout(resolve, 50))
          return 'playing'
        },
        [relay.url, msf],
      )
    }

    test('plays with a token that it sends as base64 text', async () => {
      expect(await play(await mint())).toBe('playing')
      expect(relay.verdicts).toEqual(PLAYED)
    })

    test.each([
      ['token_missing', () => ''],
      ['token_malformed', () => 'no token'],
      ['token_signature', () => mint({}, newKey('main'))],
      ['token_expired', () => mint({ exp: 1 })],
    ])('gets no session: %s', async (reason, token) => {
      expect(await play(await token())).toBe(noSession)
      await expect.poll(() => relay.verdicts, PATIENTLY).toEqual([`CLIENT_SETUP ${reason}`])
    })

    test('gets no catalog of a namespace outside its scope', async () => {
      expect(await play(await mint(), ['live', 'room2'])).toBe(noCatalog)
      await expect
        .poll(() => relay.verdicts, PATIENTLY)
        .toEqual(['CLIENT_SETUP ok', 'SUBSCRIBE live room2 catalog not_authorized'])
    })

    test('plays with a single-use token, which no second player can use', async () => {
      const token = await mint({ catreplay: 1, cti: randomBytes(16) })
      expect([await play(token), await play(token)]).toEqual(['playing', noSession])
      await expect.poll(() => relay.verdicts, PATIENTLY).toEqual([...PLAYED, 'CLIENT_SETUP token_replayed'])
    })

    test('is cut off when revalidation fails', async () => {
      expect(await play(await mint({ moqtReval: 1 }, shortLived))).toBe('playing')
      relay.withdraw(shortLived.kid)
      await expect.poll(() => relay.verdicts, PATIENTLY).toEqual([...PLAYED, 'cut audio token_key_unknown'])
    })
  },
)
