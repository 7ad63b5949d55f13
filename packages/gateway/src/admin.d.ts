import type { IncomingMessage } from 'node:http';
import type { Reply } from '@epop/core';
import type { Config } from './config.ts';
export declare function createAdmin({ adapter, assertions, telemetry, }: Config): (message: IncomingMessage) => Promise<Reply>;
