/**
 * Lets the OAuth client get a Bearer token. That client always sends a proof and refuses an unbound token, as a
 * library for bound tokens must. So this removes the proof, and relabels the response.
 */
export declare function fetchWithoutProof(input: string | URL | Request, init?: RequestInit): Promise<Response>;
