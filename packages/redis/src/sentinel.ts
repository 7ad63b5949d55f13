import type { Redis } from 'ioredis'

const GIVE_UP_AFTER = 3000

/**
 * ioredis asks the sentinels for the master only when a socket closes, and a frozen master closes none.
 * Call the returned function when a claim cannot be sent: it drops a socket that stays silent.
 */
export function silentMasterWatch(client: Redis): () => void {
  let stuck: { socket: Redis['stream']; bytesRead: number; since: number } | undefined
  return () => {
    const socket = client.stream
    if (!socket) return
    if (stuck?.socket !== socket || stuck.bytesRead !== socket.bytesRead) {
      stuck = { socket, bytesRead: socket.bytesRead, since: performance.now() }
    } else if (performance.now() - stuck.since > GIVE_UP_AFTER) {
      socket.destroy()
    }
  }
}
