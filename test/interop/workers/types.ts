import type { DurableObjectNamespace, DurableObjectState } from '@cloudflare/workers-types/index.ts'
import { durableReplayStore, ReplayObject } from '@epop/workers'

declare const namespace: DurableObjectNamespace
declare const state: DurableObjectState

durableReplayStore(namespace)
durableReplayStore(namespace.jurisdiction('eu'))
new ReplayObject(state)
