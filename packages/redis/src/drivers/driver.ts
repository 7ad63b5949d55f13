/** A command's name in lower case, and its arguments. */
export type Command = [name: string, ...args: string[]]

/** The way to one master. It outlives the sockets that the client opens for it. */
export interface Connection {
  /** What the client itself puts before the keys of a command sent here. */
  readonly addedPrefix: string
  /** True if the client may move to another socket with no change of `generation`. */
  readonly hidesSockets: boolean
  /** Changes with each new socket. */
  generation(): number
  isReady(): boolean
  /** Sends the commands in order, and gives a reply or an Error for each. Never rejects. */
  send(commands: Command[]): Promise<unknown[]>
  /** Gives up the socket, so that the client looks for its master again. */
  reconnect(): void
}

/** The client's own map of a Cluster. It may be out of date: a server refuses a key that is not its own. */
export interface SlotMap {
  /** The address of the slot's master. */
  ownerOf(slot: number): string | undefined
  /** Has the client find out again who owns `key`. */
  refresh(key: string): void
}

/** All that the store needs from a client library. */
export interface Driver {
  readonly keyPrefix: string
  /** Only on Cluster. */
  readonly slots: SlotMap | undefined
  /** Connects a lazy client, as any command would. False if the client is closed. */
  wake(): boolean
  /** On Cluster, `address` says which master. */
  connection(address?: string): Connection | undefined
}

/** The replies of `send` for a lone command. */
export const alone = (reply: unknown): unknown[] => [reply]

/** Makes `make` run once for each object. */
export function oncePer<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new WeakMap<Key, Value>()
  return (key) => {
    let value = made.get(key)
    if (value === undefined) {
      value = make(key)
      made.set(key, value)
    }
    return value
  }
}
