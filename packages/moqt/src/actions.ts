/** The actions of c4m-00 Table 1 and the one that c4m-02 adds, in the order of their numbers. */
export const ACTIONS = [
  'CLIENT_SETUP',
  'SERVER_SETUP',
  'ANNOUNCE',
  'SUBSCRIBE_NAMESPACE',
  'SUBSCRIBE',
  'SUBSCRIBE_UPDATE',
  'PUBLISH',
  'FETCH',
  'TRACK_STATUS',
  'SUBSCRIBE_TRACKS',
] as const

/** An action's original name in the c4m drafts. */
export type BaseAction = (typeof ACTIONS)[number]

// The short names of c4m-00 Table 2, and the names that later drafts give the same messages.
const ALIASES = {
  SETUP: 'CLIENT_SETUP',
  PUBLISH_NAMESPACE: 'ANNOUNCE',
  PUB_NS: 'ANNOUNCE',
  SUB_NS: 'SUBSCRIBE_NAMESPACE',
  REQUEST_UPDATE: 'SUBSCRIBE_UPDATE',
  REQ_UPDATE: 'SUBSCRIBE_UPDATE',
  TRK_STATUS: 'TRACK_STATUS',
} as const

/** A control message that needs authorization, by any name that the drafts give it. */
export type Action = BaseAction | keyof typeof ALIASES

const BY_NAME = new Map<unknown, BaseAction>([
  ...ACTIONS.map((action) => [action, action] as const),
  ...Object.entries(ALIASES),
])

export function readAction(name: unknown): BaseAction | undefined {
  return BY_NAME.get(name)
}

export function isSetup(action: BaseAction): boolean {
  return action === 'CLIENT_SETUP' || action === 'SERVER_SETUP'
}

/** Whether the action's message has a namespace or a namespace prefix, but no track. */
export function isNamespaceAction(action: BaseAction): boolean {
  return action === 'ANNOUNCE' || action === 'SUBSCRIBE_NAMESPACE' || action === 'SUBSCRIBE_TRACKS'
}

/** draft-ietf-moq-c4m-00, -01 or -02. */
export type Revision = 0 | 1 | 2

/**
 * Returns `undefined` if the revision lacks the action, so that no older token grants it. c4m-02 has only one
 * SETUP.
 */
export function actionNumber(action: BaseAction, revision: Revision): number | undefined {
  if (revision === 2) return ACTIONS.indexOf(isSetup(action) ? 'SERVER_SETUP' : action)
  return action === 'SUBSCRIBE_TRACKS' ? undefined : ACTIONS.indexOf(action)
}

/** Returns the name of the action in a proof (c4m-00 Table 2). */
export function proofNameOf(action: BaseAction): string {
  return isSetup(action) ? 'SETUP' : action === 'SUBSCRIBE_NAMESPACE' ? 'SUB_NS' : action
}
