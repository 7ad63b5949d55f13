import type { JsonObject } from '../util/json.ts';
import { type Fetch } from './fetch-json.ts';
/** Fetches an issuer's metadata from the OpenID Connect location, else from that of RFC 8414 §3.1. */
export declare function discover(issuer: string, send: Fetch): Promise<JsonObject>;
/** Reads an endpoint from the metadata. An HTTPS issuer may not name a plain HTTP one, even on loopback. */
export declare function endpointOf(metadata: JsonObject, member: string, allowHttp?: boolean): string;
