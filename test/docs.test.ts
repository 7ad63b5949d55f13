import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, normalize, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'

const root = fileURLToPath(new URL('..', import.meta.url))
const read = (path) => readFileSync(join(root, path), 'utf8')
const within = (folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`)
const packages = within('packages')
const pages = [
  ...within('.'),
  ...within('docs'),
  ...within('docs/internals'),
  ...packages.map((folder) => `${folder}/README.md`),
].filter((path) => path.endsWith('.md'))

test('every TypeScript block in the docs compiles under strict', { timeout: 150_000 }, () => {
  const blocks = new Map()
  for (const page of pages) {
    const text = read(page)
    for (const { 1: code, index } of text.matchAll(/^```ts\n([\s\S]*?)^```$/gm)) {
      // Padded, so that an error names the line of the page.
      blocks.set(
        join(root, `${page}.${index}.mts`),
        `${'\n'.repeat(text.slice(0, index).split('\n').length)}${code}`,
      )
    }
  }
  expect(blocks.size).toBeGreaterThan(20)

  const { options } = ts.parseJsonConfigFileContent(JSON.parse(read('tsconfig.base.json')), ts.sys, root)
  Object.assign(options, {
    noUnusedLocals: false,
    noUnusedParameters: false,
    typeRoots: [join(root, 'node_modules/@types')],
  })
  const host = ts.createCompilerHost(options)
  host.readFile = (path) => blocks.get(path) ?? ts.sys.readFile(path)
  const cache = ts.createModuleResolutionCache(root, (name) => name, options)
  // A block may import any library that some part of the repository has installed.
  const importers = ['examples', 'test', ...packages].map((folder) => join(root, folder, 'block.mts'))
  host.resolveModuleNameLiterals = (literals, file, _reference, _options, source) =>
    literals.map((literal) => {
      const name = blocks.has(file)
        ? literal.text.replace(/^epop$/, '@epop/core').replace(/^epop\//, '@epop/')
        : literal.text
      const mode = ts.getModeForUsageLocation(source, literal, options)
      const resolve = (from) => ts.resolveModuleName(name, from, options, host, cache, undefined, mode)
      // A library can be installed in one place without its types, and in another with them.
      const hasTypes = (from) => resolve(from).resolvedModule?.extension.endsWith('ts')
      return resolve((blocks.has(file) && importers.find(hasTypes)) || file)
    })

  const program = ts.createProgram([...blocks.keys()], options, host)
  const errors = [...blocks.keys()]
    .map((path) => program.getSourceFile(path))
    .flatMap((source) => [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ])
    .map((error) => ts.formatDiagnostic(error, host))
  expect(errors).toEqual([])
})

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

const isShipped = (path) => /^(docs\/|examples(\/|$)|LICENSE$|[^/]+\.md$)/.test(normalize(path))

test('every link in the docs leads somewhere, and a shipped page links only to what is shipped', () => {
  const broken = []
  for (const page of pages) {
    for (const [link, path, anchor] of read(page).matchAll(
      /\[[^\]]+\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g,
    )) {
      const target = path ? relative(root, join(root, dirname(page), path)) : page
      const isRight =
        existsSync(join(root, target)) &&
        (!anchor || anchorsOf(target).includes(anchor)) &&
        (isShipped(target) || !isShipped(page))
      if (!isRight) broken.push(`${page}: ${link}`)
    }
  }
  expect(broken, 'Name a source or test file in backticks, by its path from the root').toEqual([])
})

test('every file or folder of the repository that the docs name exists', () => {
  // A path with a placeholder, such as `packages/<name>/test` or `packages/NAME/test`, is not checked.
  const PATH = /`((?:packages|test|scripts|bench|examples)\/[a-z\d./-]*)`/g
  const named = pages.flatMap((page) => [...read(page).matchAll(PATH)].map(([, path]) => ({ page, path })))
  const exists = ({ page, path }) =>
    [root, join(root, dirname(page))].some((from) => existsSync(join(from, path)))
  expect(named.length).toBeGreaterThan(100)
  expect(named.filter((each) => !exists(each))).toEqual([])
})

test('every test that the conformance page quotes is in the file that it names', () => {
  const page = read('docs/conformance.md')
  const citations = [...page.matchAll(/((?:"[^"\n]+",? )+)\(`([^`]+\.ts)`\)/g)]
  const missing = citations.flatMap(([, titles, path]) =>
    titles
      .match(/"[^"]+"/g)
      .filter((title) => !read(path).includes(title.slice(1, -1)))
      .map((title) => `${path}: ${title}`),
  )
  expect(missing).toEqual([])
  // A citation in another form would go unchecked.
  expect(citations).toHaveLength(page.match(/\.ts`/g).length)
})

test("the README's first commands are those of the getting-started page, which the install test runs", () => {
  const commands = read('README.md').match(/(npm install|npx epop|curl) [^#`\n]*[^#`\s]/g)
  expect(commands).toHaveLength(7)
  for (const command of commands) expect(read('docs/getting-started.md')).toContain(command)
})

test('the README and the manual import from epop, and never from a separate package', () => {
  const manual = pages.filter((page) => !page.startsWith('packages/'))
  expect(manual.filter((page) => /(from |require\(|import\()'@epop\//.test(read(page)))).toEqual([])
})
