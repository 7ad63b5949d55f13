import { option } from '@epop/core/internal/options'
import type { BoundToken } from '../credentials.ts'
import type { Resources } from '../fetch/resource.ts'
import type { FetchSettings } from '../fetch/settings.ts'
import { signingFetch } from '../fetch/signing-fetch.ts'
import { describeKey, generateKeyPairLike } from '../keys.ts'
import { revoke, userInfo } from './endpoints.ts'
import { isOAuthError } from './errors.ts'
import { exportState } from './exported.ts'
import { exchange } from './grants.ts'
import type { Issuer } from './issuer.ts'
import { Keeper, type Storage } from './keeper.ts'
import { storageLock } from './lock.ts'
import { canRenew, Renewal, type RenewalContext } from './renewal.ts'
import { rotate } from './rotation.ts'
import type { Session, StoreOptions } from './session.ts'
import type { SessionState } from './token-request.ts'

/** What the sessions of one client share. */
export interface SessionContext
  extends RenewalContext,
    Pick<StoreOptions, 'onChange'>,
    Pick<Storage, 'waitUntil'> {
  issuer: Issuer
  fetchSettings: FetchSettings
  resources: Resources
  extractable: boolean
}

export function createSession(
  context: SessionContext,
  initial: SessionState,
  store: StoreOptions = {},
): Session {
  const { issuer, refreshes, waitUntil } = context
  const { onChange = context.onChange, lock } = store
  const save = onChange && ((state: SessionState): unknown => onChange(state, session))
  const keeper = new Keeper(initial, { save, waitUntil, lock: lock && storageLock(issuer, lock) })
  const renewal = new Renewal(keeper, context)
  const credentials = async (): Promise<BoundToken> => boundTokenOf(await renewal.usable())

  async function replace(refused: string): Promise<BoundToken | undefined> {
    if (keeper.hasEnded || !canRenew(keeper.state())) return undefined
    if (keeper.state().accessToken === refused && (await keeper.canChange())) {
      // If it fails, the caller is best served by the API's own refusal.
      await renewal.replace(refused).catch(() => {})
    }
    return keeper.hasEnded || keeper.state().accessToken === refused
      ? undefined
      : boundTokenOf(keeper.state())
  }

  async function rotateKey(wanted: CryptoKeyPair | undefined): Promise<void> {
    await checkGivenKey(context, wanted)
    await renewal.catchUp()
    const { pendingKeyPair } = keeper.state()
    if (pendingKeyPair) {
      await keeper.adopt(await refreshes.refresh(keeper.state()))
      const [now, goal] = [
        await describeKey(keeper.state().keyPair),
        await describeKey(wanted ?? pendingKeyPair),
      ]
      if (now.jkt === goal.jkt) return
    }
    const { keyPair, pendingKeyPair: stillPending } = keeper.state()
    await rotate(issuer, keeper, wanted ?? stillPending ?? (await generateKeyPairLike(keyPair)))
  }

  async function end(): Promise<void> {
    if (keeper.hasEnded) return
    const state = await refreshes.latest(keeper.state())
    if (state.pendingKeyPair) {
      // After a rotation whose reply was lost, the live tokens are ones that we have yet to see.
      const live = await refreshes.refresh(state).catch((error: unknown) => {
        if (!isOAuthError(error, 'invalid_grant')) throw error
      })
      if (live) await revoke(issuer, live)
    }
    await revoke(issuer, state)
    keeper.end()
  }

  const session: Session = {
    credentials,
    fetch: signingFetch({ credentials, replace }, context.fetchSettings, context.resources),
    state: () => keeper.state(),
    export: async () => exportState(issuer, await keeper.settled()),
    refresh: async () => renewal.replace(keeper.state().accessToken),
    rotateKey: (keyPair) => keeper.change(() => rotateKey(keyPair)),
    async exchange(options = {}) {
      await checkGivenKey(context, options?.keyPair)
      // A key that may be retired cannot vouch for a new token.
      if (keeper.state().pendingKeyPair) await session.refresh()
      return createSession(context, await exchange(issuer, await renewal.usable(), options))
    },
    userInfo: async () => userInfo(issuer, await renewal.usable()),
    revoke: () => keeper.change(end),
  }
  return session
}

/** Refuses a caller's key before any token is bound to it. */
export async function checkGivenKey(
  { extractable }: SessionContext,
  keyPair: CryptoKeyPair | undefined,
): Promise<void> {
  if (keyPair === undefined) return
  await describeKey(keyPair)
  if (extractable && !keyPair.privateKey.extractable) {
    option.wrong('keyPair', 'must be extractable, since the client has "extractable" set')
  }
}

function boundTokenOf({ keyPair, accessToken }: SessionState): BoundToken {
  return { keyPair, accessToken }
}
