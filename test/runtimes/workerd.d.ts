export function startWorker(
  file: string,
  options?: { inspectorPort: number },
): Promise<{
  dispatchFetch(url: string, init: RequestInit): Promise<Response>
  getInspectorURL(): Promise<URL>
  dispose(): Promise<void>
}>
