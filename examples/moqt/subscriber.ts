import { Path } from '@moq/net'
import { connect, type Login } from './client.ts'

/** Waits for a namespace to be announced, then gives a track's frames until the relay ends the session. */
export async function* subscribe(login: Login, namespace: string[], track: string): AsyncGenerator<string> {
  const connection = await connect(login, [
    { action: 'SUBSCRIBE_NAMESPACE', namespace },
    { action: 'SUBSCRIBE', namespace, track },
  ])
  try {
    const path = Path.from(...namespace)
    await connection.announced(path).next()
    const frames = connection.consume(path).subscribe(track)
    const { closed } = connection
    const next = () => Promise.race([frames.readString(), closed])
    for (let frame = await next(); frame; frame = await next()) yield frame
  } finally {
    connection.close()
  }
}
