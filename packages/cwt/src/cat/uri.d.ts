import { type ClaimResult } from './match.ts';
/** The parts of a URI that `catu` can restrict, in the order of their keys. */
export declare const COMPONENTS: readonly ['scheme', 'host', 'port', 'path', 'query', 'parentPath', 'filename', 'stem', 'extension'];
export type Component = (typeof COMPONENTS)[number];
export declare const AMBIGUOUS_SEGMENT: RegExp;
/** Evaluates `catu`: one of the request's URLs must pass every listed match. */
export declare function matchUri(catu: unknown, urls: readonly string[]): Promise<ClaimResult>;
