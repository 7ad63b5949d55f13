import { once } from 'node:events'

/** Gives a function that reads the bytes of a worker's heap, garbage and buffers included, through its inspector. */
export async function isolateHeap(inspector: URL): Promise<() => Promise<number>> {
  const targets: { id: string; webSocketDebuggerUrl: string }[] = await (
    await fetch(`http://${inspector.host}/json`)
  ).json()
  const socket = new WebSocket(
    targets.find(({ id }) => id.startsWith('core:user'))?.webSocketDebuggerUrl ?? '',
  )
  await once(socket, 'open')
  return async () => {
    socket.send(JSON.stringify({ id: 1, method: 'Runtime.getHeapUsage' }))
    for (;;) {
      const { result } = JSON.parse((await once(socket, 'message'))[0].data)
      if (result) return result.totalSize + result.embedderHeapUsedSize + result.backingStorageSize
    }
  }
}
