// Keeps a DPoP login in IndexedDB, which can store a key without making it readable.
import type { OAuthClient, Session, SessionState } from 'epop/client/oauth'
import { del, get, set } from 'idb-keyval'

const NAME = 'login'

export async function saveLogin(session: Session): Promise<void> {
  await navigator.locks.request(NAME, () => set(NAME, session.state()))
}

export async function loadLogin(oauth: OAuthClient): Promise<Session | undefined> {
  const state = await get<SessionState>(NAME)
  if (!state) return undefined
  return oauth.resume(state, {
    onChange: (changed) => set(NAME, changed),
    // Tabs take turns, because an issuer may end a login whose refresh token is used twice.
    lock: (change) =>
      navigator.locks.request(NAME, async () => {
        const stored = await get<SessionState>(NAME)
        // If another user has logged in since, this tab's session ends.
        await change(stored?.claims?.sub === state.claims?.sub ? stored : undefined)
      }),
  })
}

/** Deletes the stored login, which may be another tab's, and then revokes its tokens. */
export async function endLogin(oauth: OAuthClient): Promise<void> {
  // Deleting comes first, so that the log-out holds if the issuer stalls and the user closes the tab.
  const state = await navigator.locks.request(NAME, async () => {
    const stored = await get<SessionState>(NAME)
    await del(NAME)
    return stored
  })
  if (state) await oauth.resume(state).revoke()
}
