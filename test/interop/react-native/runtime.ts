// React Native's own fetch and AbortController polyfills, on stand-ins for its native modules. This is not Hermes.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { compileFunction } from 'node:vm'
import { AbortController, AbortSignal } from 'abort-controller'
import { bundleForWeb } from '../bundle.ts'

class FileReader {
  readAsText = (blob) => this.#read(blob.text())
  readAsArrayBuffer = (blob) => this.#read(blob.arrayBuffer())

  async #read(reading) {
    this.result = await reading
    this.onload()
  }
}

class XMLHttpRequest {
  responseType = ''
  #headers = new Headers()
  #abort = new globalThis.AbortController()

  open(method, url) {
    Object.assign(this, { method, url })
  }

  setRequestHeader = (name, value) => this.#headers.append(name, value)
  abort = () => this.#abort.abort()

  async send(given) {
    // React Native does not convert URLSearchParams for its native networking module.
    const body = given instanceof URLSearchParams ? null : given
    const { signal } = this.#abort
    try {
      const response = await fetch(this.url, { method: this.method, headers: this.#headers, body, signal })
      this.status = response.status
      this.response = await response.blob()
      this.getAllResponseHeaders = () => [...response.headers].map((pair) => pair.join(': ')).join('\r\n')
      this.onload()
    } catch {
      if (signal.aborted) this.onabort()
      else this.onerror()
    }
  }
}

class URLWithoutStatics extends URL {
  static canParse = undefined
  static parse = undefined
}

/** Runs a CommonJS script in which these names replace Node's globals. */
function load(script, globals) {
  const module = { exports: {} }
  const scope = { module, exports: module.exports, ...globals }
  compileFunction(script, Object.keys(scope))(...Object.values(scope))
  return module.exports
}

const native = {
  XMLHttpRequest,
  FileReader,
  Blob,
  FormData,
  URLSearchParams,
  ArrayBuffer,
  AbortController,
  Symbol,
}
const polyfill = readFileSync(createRequire(import.meta.url).resolve('whatwg-fetch'), 'utf8')
const {
  fetch: xhrFetch,
  Headers: XhrHeaders,
  Request,
  Response,
} = load(polyfill, { ...native, globalThis: native })

export { AbortController, Request }

const contents = "export * from '@epop/client'; export * from '@epop/client/oauth'"
const script = await bundleForWeb({ stdin: { contents, resolveDir: import.meta.dirname }, format: 'cjs' })

/** The exports of `epop/client` and `epop/client/oauth`. */
export const epop = load(script, {
  ...{ fetch: xhrFetch, Headers: XhrHeaders, Request, Response, AbortController, AbortSignal },
  ...{ URL: URLWithoutStatics, Blob: undefined, ReadableStream: undefined },
  ...{ DOMException: undefined, structuredClone: undefined, Buffer: undefined, process: undefined },
})
