import type { IncomingMessage } from 'node:http';
import type { Reply } from '@epop/core';
import type { Config } from './config.ts';
/** Never rejects: an exception becomes a refusal. */
export declare function check(message: IncomingMessage, config: Config): Promise<Reply>;
