// Only compiled: the helpers fit each client's own types, with no cast.
import type { Message as CallbackMessage, KafkaJS } from '@confluentinc/kafka-javascript'
import type { Credentials } from '@epop/client'
import type { Verifier } from '@epop/core'
import { protectRecords, recordSigner } from '@epop/transports/kafka'
import type { Message, Producer } from '@platformatic/kafka'

declare const verifier: Verifier
declare const credentials: Credentials
const sign = recordSigner({ credentials })
const onRefused = () => {}

export async function confluent(producer: KafkaJS.Producer, consumer: KafkaJS.Consumer) {
  await producer.send(await sign({ topic: 'orders', messages: [{ value: 'tea', headers: { trace: 'a' } }] }))
  await consumer.run({
    eachMessage: protectRecords(verifier, {
      rule: { rctx: { id: ({ message }) => message.key?.toString() } },
      onAccepted: ({ message, heartbeat }) => message.leaderEpoch ?? heartbeat(),
      onRefused,
    }),
  })
}

export const confluentCallbacks = protectRecords<CallbackMessage>(verifier, {
  onAccepted: ({ value }) => value?.length,
  onRefused,
})

export async function platformatic(
  texts: Producer<string, { item: string }, string, string>,
  bytes: Producer,
  stream: AsyncIterable<Message<string, string, string, string>>,
) {
  await texts.send(await sign({ messages: [{ topic: 'orders', value: { item: 'tea' } }], acks: 1 }))
  const signBytes = recordSigner({ credentials, id: ({ value }: { value: Buffer }) => value.toString('hex') })
  await bytes.send(await signBytes({ messages: [{ topic: 'orders', value: Buffer.from('tea') }] }))

  const handle = protectRecords<Message<string, string, string, string>>(verifier, {
    rule: { rctx: { id: ({ message }) => message.key } },
    onAccepted: (message) => message.value.toUpperCase(),
    onRefused,
  })
  for await (const message of stream) await handle(message)
}
