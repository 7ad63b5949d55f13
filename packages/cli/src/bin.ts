#!/usr/bin/env node
import { EXIT } from './errors.ts'
import { main } from './main.ts'

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe early, which is not an error. For the gateway it is one, because a
  // supervisor may not restart a process that exits with 0.
  if (error.code === 'EPIPE' && process.argv[2] !== 'gateway') process.exit()
  process.stderr.write(`epop: cannot write the output (${error.code})\n`)
  process.exit(EXIT.input)
})

main(process.argv.slice(2), process).then((code) => {
  process.exitCode = code
})
