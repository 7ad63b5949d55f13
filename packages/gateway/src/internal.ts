// What the `epop gateway` command uses. It is not public.

export { type Config, loadConfig } from './config.ts'
export { SetupError } from './errors.ts'
export { type RunningGateway, startGateway } from './server.ts'
