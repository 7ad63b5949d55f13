import { once } from 'node:events'

/** The bytes of a worker's heap, buffers included. */
export interface IsolateHeap {
  /** With garbage and free space. */
  reserved(): Promise<number>
  /** After a full collection. */
  live(): Promise<number>
}

type Usage = Record<'usedSize' | 'totalSize' | 'embedderHeapUsedSize' | 'backingStorageSize', number>

export async function isolateHeap(inspector: URL): Promise<IsolateHeap> {
  const targets: { id: string; webSocketDebuggerUrl: string }[] = await (
    await fetch(`http://${inspector.host}/json`)
  ).json()
  const socket = new WebSocket(
    targets.find(({ id }) => id.startsWith('core:user'))?.webSocketDebuggerUrl ?? '',
  )
  await once(socket, 'open')

  const call = (method: string): Promise<unknown> =>
    new Promise((resolve) => {
      socket.onmessage = ({ data }) => {
        const { id, result } = JSON.parse(data)
        if (id === 1) resolve(result)
      }
      socket.send(JSON.stringify({ id: 1, method }))
    })

  async function size(part: keyof Usage): Promise<number> {
    const usage = (await call('Runtime.getHeapUsage')) as Usage
    return usage[part] + usage.embedderHeapUsedSize + usage.backingStorageSize
  }

  return {
    reserved: () => size('totalSize'),
    async live() {
      // A snapshot collects first. workerd does not answer `HeapProfiler.collectGarbage`.
      await call('HeapProfiler.takeHeapSnapshot')
      return size('usedSize')
    },
  }
}
