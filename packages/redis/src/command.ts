import type { Command, Redis } from 'ioredis'

const subclasses = new WeakMap<typeof Command, typeof Command>()

/**
 * The client's `Command` class, made deaf to `commandTimeout`. That option costs a timer each, and
 * rejects a command yet leaves it queued, which would hide a growing backlog from the store.
 */
export function commandClass(node: Redis): typeof Command {
  const Base = ownCommandClass(node)
  const Untimed =
    subclasses.get(Base) ??
    class extends Base {
      override setTimeout(): void {}
    }
  subclasses.set(Base, Untimed)
  return Untimed
}

/**
 * An import could find another copy of ioredis than the client's, and version 6 cannot send a command
 * of version 5. So the client's own code builds one, for a stand-in that hands it back unsent.
 */
function ownCommandClass(node: Redis): typeof Command {
  const standIn = { options: {}, sendCommand: (command: Command) => command.constructor }
  return Reflect.apply<object, string[], unknown>(node.call, standIn, ['ping']) as typeof Command
}
