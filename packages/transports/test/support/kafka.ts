import { Kafka, logLevel, Partitioners } from 'kafkajs'

const retry = { initialRetryTime: 10, maxRetryTime: 100, retries: 100 }

/** A producer, and consumers of `orders`, on the mock cluster. */
export async function connectKafka({ brokers }) {
  const kafka = new Kafka({ brokers, logLevel: logLevel.NOTHING, connectionTimeout: 10_000, retry })
  const producer = kafka.producer({ createPartitioner: Partitioners.DefaultPartitioner })
  await producer.connect()
  const clients = [producer]
  return {
    producer,
    async consume(groupId, eachMessage) {
      const consumer = kafka.consumer({ groupId, maxWaitTimeInMs: 20, retry })
      clients.push(consumer)
      await consumer.subscribe({ topic: 'orders', fromBeginning: true })
      await consumer.run({ eachMessage })
    },
    stop: () => Promise.all(clients.map((client) => client.disconnect())),
  }
}
