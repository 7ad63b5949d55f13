// Runs in the page.
import { describeKey } from 'epop/client'
import { createOAuthClient, type PendingLogin } from 'epop/client/oauth'
import { endLogin, loadLogin, saveLogin } from './stored-login.ts'

const { issuer, api } = await (await fetch('/config.json')).json()
// A real app needs only one of these. EPOP §11.11 forbids storing a key, so the stored one only signs DPoP proofs.
const clients = {
  DPoP: await createOAuthClient({ issuer, clientId: 'shop', flow: 'DPoP', scheme: 'DPoP' }),
  EPOP: await createOAuthClient({ issuer, clientId: 'shop', flow: 'EPOP' }),
}
let session = await loadLogin(clients.DPoP)

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement

async function startLogin(flow: keyof typeof clients): Promise<string> {
  const { url, pending } = await clients[flow].startLogin({
    redirectUri: `${location.origin}/`,
    scope: 'openid offline_access orders:read',
    resource: api,
  })
  // This survives the redirect. It holds no key: `finishLogin` makes one afterwards.
  sessionStorage.setItem('pending', JSON.stringify(pending))
  location.assign(url)
  return 'Going to the issuer'
}

async function finishLogin(pending: PendingLogin): Promise<string> {
  const callbackUrl = location.href
  history.replaceState(null, '', '/')
  session = await clients[pending.flow].finishLogin(callbackUrl, pending)
  if (pending.flow === 'DPoP') {
    await saveLogin(session)
    session = await loadLogin(clients.DPoP)
  }
  return 'Logged in'
}

const actions: Record<string, () => Promise<string>> = {
  dpop: () => startLogin('DPoP'),
  epop: () => startLogin('EPOP'),
  async call() {
    const response = await session?.fetch(`${api}/orders`)
    return `GET /orders: ${response?.status} ${await response?.text()}`
  },
  async rotate() {
    await session?.rotateKey()
    return 'Rotated the key'
  },
  async logout() {
    const unstored = currentState()?.flow === 'EPOP' ? session : undefined
    session = undefined
    await Promise.all([endLogin(clients.DPoP), unstored?.revoke()])
    return 'Revoked the tokens'
  },
}

function currentState() {
  try {
    return session?.state()
  } catch {
    // The session has ended, because another tab has logged out.
    return undefined
  }
}

async function render(): Promise<void> {
  const { claims, keyPair, flow } = currentState() ?? {}
  const access = keyPair?.privateKey.extractable ? 'extractable' : 'non-extractable'
  element('key').textContent = keyPair ? `${(await describeKey(keyPair)).jkt} (${access})` : 'None'
  element('user').textContent = claims?.sub ?? 'Not logged in'
  const enabled = { dpop: !flow, epop: !flow, call: flow, rotate: flow === 'EPOP', logout: flow }
  for (const [id, isEnabled] of Object.entries(enabled)) element(id).toggleAttribute('disabled', !isEnabled)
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
await (pending && location.search ? report(finishLogin(JSON.parse(pending))) : render())
