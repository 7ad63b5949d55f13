export function startWorker(file: string): Promise<{
  dispatchFetch(url: string, init: RequestInit): Promise<Response>
  dispose(): Promise<void>
}>
