import { Broadcast, Path } from '@moq/net'
import { connect, type Login } from './client.ts'

/** Announces a namespace, and writes a frame to each of its tracks ten times a second. */
export async function publish(login: Login, namespace: string[], names: string[]): Promise<void> {
  const connection = await connect(login, [{ action: 'ANNOUNCE', namespace }])
  const broadcast = new Broadcast.Producer()
  const tracks = names.map((name) => broadcast.createTrack(name))
  connection.publish(Path.from(...namespace), broadcast)

  let count = 0
  const timer = setInterval(() => {
    count++
    for (const track of tracks) track.writeString(`${track.name} frame ${count}`)
  }, 100)
  const stop = () => clearInterval(timer)
  connection.closed.then(stop, stop)
}
