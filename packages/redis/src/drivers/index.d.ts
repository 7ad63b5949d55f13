import type { Driver } from './driver.ts';
/** `onReady` is called whenever the application's client has connected. */
type MakeDriver = (client: never, onReady: () => void) => Driver;
/** Tells the client's library and kind by its shape. The store imports none, so any one may be installed. */
export declare function driverFor(client: unknown): MakeDriver;
export {};
