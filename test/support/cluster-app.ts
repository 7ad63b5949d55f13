// Builds a verifier in a cluster's primary and in its worker, and prints their warnings.
import cluster from 'node:cluster'
import { createVerifier } from '@epop/core'

console.warn = (line) => console.log(`${cluster.isWorker ? 'worker' : 'primary'}: ${line}`)
createVerifier({ issuer: 'app', secret: new Uint8Array(32), audience: 'api' })
if (cluster.isPrimary) cluster.fork()
else cluster.worker.disconnect()
