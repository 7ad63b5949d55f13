import { randomBytes } from 'node:crypto'
import { type Command, errorCode, type Reply, testEntry } from '../commands.ts'

/**
 * The fence as Redis holds it, in one key beside the entries. Whatever removes the entries also removes the
 * marker, or leaves it on a server that it does not name. Its text is a stored format.
 */
export interface Marker {
  /** Chosen at random by the process that found the key missing. */
  id: string
  /** Redis has every proof spent since this time, in milliseconds since the epoch. 0 until it is dated. */
  since: number
  /** Whether entries from before `since` are known to be lost. If not, this may be a first use. */
  lost: boolean
  /** As in `ServerInfo`. */
  server: string
  /**
   * The value of the generation key, which is never overwritten. A write of the marker can be delayed until
   * after another flush, and `SET` cannot be made to depend on a value. Such a write names an old generation.
   */
  generation?: string | undefined
}

export interface MarkerKeys {
  marker: string
  generation: string
}

/** The commands that read a marker, and create it if it is missing. */
export interface MarkerRead {
  commands: Command[]
  /** Takes their replies. Undefined means that the marker must be read again. Throws Redis's errors. */
  parse(replies: Reply[]): Marker | undefined
}

/** Before Redis 7, `SET` cannot have both `NX` and `GET`. An ACL may then deny `GET` too. */
export type ReadMethod = 'set' | 'get' | 'per-process'

/** Reads the shared marker. `fallBack` is told the next method if the server refuses this one. */
export function readMarker(
  keys: MarkerKeys,
  method: 'set' | 'get',
  fallBack: (to: ReadMethod) => void,
): MarkerRead {
  const id = newMarkerId()
  const blank = formatMarker(blankMarker(id))
  const getOrCreate = (key: string, value: string): Command[] => {
    const create: Command = ['set', key, value, 'NX']
    return method === 'set' ? [[...create, 'GET']] : [create, ['get', key]]
  }
  return {
    commands: [...getOrCreate(keys.generation, id), ...getOrCreate(keys.marker, blank)],
    parse(replies) {
      const error = replies.find((reply) => reply instanceof Error)
      if (!error) {
        const [generation, marker] = method === 'set' ? replies : [replies[1], replies[3]]
        return inGeneration(parseMarker(String(marker ?? blank)), String(generation ?? id))
      }
      if (method === 'set' && error.message.startsWith('ERR syntax')) fallBack('get')
      else if (method === 'get' && errorCode(error) === 'NOPERM' && error === replies[1])
        fallBack('per-process')
      else throw error
      return undefined
    },
  }
}

/** A marker that names another generation was dated before a flush, and must be dated again. */
function inGeneration(marker: Marker, text: string): Marker {
  const generation = text.replace(/[^\w-]/g, '')
  const isStale = marker.generation !== undefined && marker.generation !== generation
  return isStale ? { ...marker, since: 0, lost: true, generation } : { ...marker, generation }
}

/** XX, or this could bring back a marker that a flush has just removed. */
export function writeMarker(key: string, marker: Marker): Command[] {
  return [['set', key, formatMarker(marker), 'XX']]
}

/** A process that makes no claim for this long treats the expiry of its key as data loss. */
const OWN_KEY_TTL = String(7 * 24 * 3600_000)
/** A process that starts within this time of a data loss refuses the proofs from before its start. */
const LOST_KEY_TTL = String(600_000)

/**
 * Replaces a marker that cannot be read, where all that `SET` tells is whether a key exists. A shared key
 * would not do, since the first process to miss it would put it back for all. So each process keeps a key
 * of its own, and reports data loss to the others through one more key.
 */
export class PerProcessMarker {
  readonly #markerKey: string
  readonly #stem: string
  #id: string | undefined

  constructor(markerKey: string) {
    this.#markerKey = markerKey
    // The hash tag keeps these keys in the marker's slot.
    this.#stem = `${markerKey}:{${markerKey}}:`
  }

  /** `known` gives the marker as this process last saw it. */
  read(known: () => Marker | undefined): MarkerRead {
    const ifExists = this.#id === undefined ? [] : ['XX']
    this.#id ??= newMarkerId()
    const id = this.#id
    return {
      commands: [
        ['set', this.#stem + id, '1', ...ifExists, 'PX', OWN_KEY_TTL],
        testEntry(`${this.#stem}lost`),
      ],
      parse: ([own, lost]) => {
        if (own instanceof Error) throw own
        if (lost instanceof Error) throw lost
        if (own !== 'OK') {
          // The next read creates a key with a new id, which the fence treats as data loss.
          if (this.#id === id) this.#id = undefined
          return undefined
        }
        const last = known()
        const marker = last?.id === id ? last : blankMarker(id)
        return { ...marker, lost: marker.lost || lost === 'OK' }
      },
    }
  }

  /** Only for data loss that this process saw: to repeat another's report would renew its TTL for ever. */
  reportDataLoss(): Command[] {
    return [
      ['set', `${this.#stem}lost`, '1', 'PX', LOST_KEY_TTL],
      // Processes that can read the marker will date this one, so it cannot hide a later data loss.
      ['set', this.#markerKey, formatMarker({ ...blankMarker(newMarkerId()), lost: true })],
    ]
  }
}

export function formatMarker({ id, since, lost, server, generation }: Marker): string {
  return `${id},${since},${lost ? 'lost' : 'new'},${server}${generation ? `,${generation}` : ''}`
}

/** A text that cannot be parsed counts as data loss. Later releases may add fields. */
function parseMarker(text: string): Marker {
  const [, id = 'unreadable', since = 0, state, server = '', generation] =
    /^([\w-]+),(\d{1,15}),(lost|new),([^,\s]*)(?:,([\w-]+))?/.exec(text) ?? []
  return { id, since: Number(since), lost: state !== 'new', server, generation }
}

const blankMarker = (id: string): Marker => ({ id, since: 0, lost: false, server: '' })

let idPrefix: string | undefined
let serial = 0

function newMarkerId(): string {
  idPrefix ??= randomBytes(9).toString('base64url')
  return idPrefix + serial++
}
