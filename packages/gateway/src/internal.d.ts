export { type Config, loadConfig } from './config.ts';
export { SetupError } from './errors.ts';
export { type RunningGateway, startGateway } from './server.ts';
