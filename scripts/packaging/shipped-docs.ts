// The manual ships in the root package, with whatever its links lead to, so that they work in `node_modules`.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { ROOT } from './workspace.ts'

/** The files and folders that a page links to, from `root`. */
export function linkedFrom(page: string, root: string = ROOT): string[] {
  const prose = readFileSync(join(root, page), 'utf8').replace(/^```[\s\S]*?^```$/gm, '')
  return [...prose.matchAll(/\]\((?![a-z]+:)([^)#\s]+)/g)].map(([, path = '']) =>
    posix.join(posix.dirname(page), path).replace(/\/$/, ''),
  )
}

const FOLDERS = ['docs', 'examples']

const pagesIn = (folder: string): string[] =>
  readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((each) => {
    if (each.isDirectory()) return each.name === 'node_modules' ? [] : pagesIn(`${folder}/${each.name}`)
    return each.name.endsWith('.md') ? [`${folder}/${each.name}`] : []
  })

/** The root manifest's `files`. */
export function shippedFiles(): string[] {
  const reached = new Set(['README.md', ...FOLDERS.flatMap(pagesIn)])
  // A set's loop also visits what is added to it.
  for (const path of reached) {
    if (path.endsWith('.md') && existsSync(join(ROOT, path)))
      for (const target of linkedFrom(path)) reached.add(target)
  }
  const others = [...reached].filter((path) => !FOLDERS.includes(path.split('/')[0] ?? ''))
  return ['dist', ...FOLDERS, ...others.sort(), '!**/node_modules']
}
