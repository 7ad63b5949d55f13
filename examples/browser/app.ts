// Runs in the page.
import { describeKey } from '@epop/client'
import { createOAuthClient, type Session } from '@epop/client/oauth'

const { issuer, api, resource } = await (await fetch('/config.json')).json()
const oauth = await createOAuthClient({ issuer, clientId: 'shop' })
// EPOP §11.11 keeps a private key out of every browser store, so a reload means a new log-in.
let session: Session | undefined

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement

const actions: Record<string, () => Promise<string>> = {
  async login() {
    const scope = 'openid offline_access orders:read'
    const { url, pending } = await oauth.startLogin({ redirectUri: `${location.origin}/`, scope, resource })
    // This survives the redirect. It holds no key: `finishLogin` makes one afterwards.
    sessionStorage.setItem('pending', JSON.stringify(pending))
    location.assign(url)
    return 'Going to the issuer'
  },
  async call() {
    const response = await session?.fetch(`${api}/orders`)
    return `GET /orders: ${response?.status} ${await response?.text()}`
  },
  async rotate() {
    await session?.rotateKey()
    return 'Rotated the key'
  },
  async revoke() {
    await session?.revoke()
    session = undefined
    return 'Revoked the tokens'
  },
}

async function finishLogin(pending: string): Promise<string> {
  const callbackUrl = location.href
  history.replaceState(null, '', '/')
  session = await oauth.finishLogin(callbackUrl, JSON.parse(pending))
  return 'Logged in'
}

async function render(): Promise<void> {
  const { claims, keyPair } = session?.state() ?? {}
  const access = keyPair?.privateKey.extractable ? 'extractable' : 'non-extractable'
  element('key').textContent = keyPair ? `${(await describeKey(keyPair)).jkt} (${access})` : 'None'
  element('user').textContent = claims?.sub ?? 'Not logged in'
  for (const id in actions) element(id).toggleAttribute('disabled', (id === 'login') === Boolean(session))
}

async function report(step: Promise<string>): Promise<void> {
  const textContent = await step.catch((error: Error) => `Failed: ${error.message}`)
  await render()
  element('log').append(Object.assign(document.createElement('li'), { textContent }))
}

for (const [id, action] of Object.entries(actions))
  element(id).addEventListener('click', () => report(action()))

const pending = sessionStorage.getItem('pending')
sessionStorage.removeItem('pending')
await (pending && location.search ? report(finishLogin(pending)) : render())
