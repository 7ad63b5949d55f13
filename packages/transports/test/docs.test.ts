// Runs the programs that open the gRPC and Kafka guides, against the development issuer.
import { expect, onTestFinished, test, vi } from 'vitest'
import { listen } from '../../../test/support/http.ts'
import { blockOf, runBlock } from '../../../test/support/recipe.ts'
import { startDevIssuer } from '../../cli/src/dev-issuer/server.ts'
import { hasKcat, startMockKafka } from './support/programs.ts'

/** Runs a block. `printed` resolves to the first line that it logs. */
async function run(page, heading, replacements, ...results) {
  const { url, server } = await startDevIssuer(0, () => {})
  onTestFinished(() => void server.close().closeAllConnections())
  const log = vi.spyOn(console, 'log')
  onTestFinished(() => log.mockRestore())
  const printed = new Promise((resolve) => log.mockImplementation((...words) => resolve(words.join(' '))))
  const code = blockOf(page, heading, { 'http://127.0.0.1:9400': url, ...replacements })
  return { printed, ...(await runBlock(code, ...results)) }
}

test('the gRPC client is greeted by name', async () => {
  const { port, close } = await listen()
  await close()
  const address = { '127.0.0.1:50051': `127.0.0.1:${port}` }
  const { printed, server, client } = await run('docs/transports.md', 'gRPC', address, 'server', 'client')
  onTestFinished(() => {
    client.close()
    server.forceShutdown()
  })
  expect(await printed).toBe('Hello, shop')
})

test.skipIf(!hasKcat)('the Kafka consumer learns who sent the record', async () => {
  const cluster = await startMockKafka()
  onTestFinished(cluster.stop)
  vi.stubEnv('KAFKAJS_LOG_LEVEL', 'NOTHING')
  const broker = { '127.0.0.1:9092': cluster.brokers[0] }
  const heading = "Confluent's client and kafkajs"
  const { printed, producer, consumer } = await run('docs/kafka.md', heading, broker, 'producer', 'consumer')
  onTestFinished(() => Promise.all([producer.disconnect(), consumer.disconnect()]))
  expect(await printed).toBe('shop tea')
})
