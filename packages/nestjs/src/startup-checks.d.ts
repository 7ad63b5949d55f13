import { type DiscoveryService } from '@nestjs/core';
import { type Rules } from './rules.ts';
/** A method that Nest calls for a request or a message. */
export interface Handler {
    /** `Class.method`, for error messages. */
    name: string;
    method: object;
    rules: Rules;
    observed: Rules;
}
/** Finds every handler, however its class is provided. Throws for a `@Protect` that could never run. */
export declare function findHandlers(discovery: DiscoveryService): Handler[];
/** Throws for a handler that needs a caller, if Nest would call it without running the guard. */
export declare function checkGuardsRun(handlers: readonly Handler[], discovery: DiscoveryService): void;
/** Checks the microservice handlers alone: a hybrid application serves them before Nest calls any lifecycle hook. */
export declare function checkMicroservices(discovery: DiscoveryService): void;
