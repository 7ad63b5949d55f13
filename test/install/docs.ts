// The manual, as it arrives in `node_modules/epop`.
import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { check, createProject, run } from './project.ts'

const installedIn = (project) => join(project.folder, 'node_modules/epop')

/** The files and folders that a page links to. */
function linkedFrom(page, root) {
  const prose = readFileSync(join(root, page), 'utf8').replace(/^```[\s\S]*?^```$/gm, '')
  return [...prose.matchAll(/\]\((?![a-z]+:)([^)#\s]+)/g)].map(([, path]) => join(dirname(page), path))
}

export async function checkContents(tarball) {
  const { folder } = createProject('contents')
  await run(folder, 'tar', '-xzf', tarball)
  const root = join(folder, 'package')

  await check('the root package holds the build, the manual and the examples, and nothing else', () => {
    const names = readdirSync(root).filter((name) => !name.endsWith('.md'))
    assert.deepEqual(names.sort(), ['LICENSE', 'dist', 'docs', 'examples', 'package.json'])
  })
  await check('each link in the shipped manual leads to a file in the package', () => {
    const pages = readdirSync(root, { recursive: true }).filter((path) => path.endsWith('.md'))
    assert(pages.includes('README.md') && pages.includes('docs/testing.md'))
    const broken = pages.flatMap((page) =>
      linkedFrom(page, root)
        .filter((target) => target.startsWith('..') || !existsSync(join(root, target)))
        .map((target) => `${page}: ${target}`),
    )
    assert.deepEqual(broken, [], `Name these files in backticks, without a link:\n${broken.join('\n')}`)
  })
}

/** Each block of the guide is a file, which its first line names. */
export const checkTestingGuide = (project) =>
  check("the testing guide's files pass as they are written", async () => {
    const guide = readFileSync(join(installedIn(project), 'docs/testing.md'), 'utf8')
    const tests = { jest: [], vitest: [] }
    for (const [, code] of guide.matchAll(/^```[jt]s\n([\s\S]*?)^```$/gm)) {
      const name = /^\/\/ (\S+)\n/.exec(code)?.[1]
      assert(name, `This block of docs/testing.md names no file:\n${code}`)
      project.write(`guide/${name}`, code)
      if (name.includes('.test.')) tests[code.includes("'vitest'") ? 'vitest' : 'jest'].push(`guide/${name}`)
    }
    const reports = {
      jest: await project.bin('jest', '--json', '--runInBand', '--runTestsByPath', ...tests.jest),
      vitest: await project.bin('vitest', 'run', '--reporter=json', '--maxWorkers=1', ...tests.vitest),
    }
    for (const [runner, report] of Object.entries(reports))
      assert.equal(JSON.parse(report).testResults.length, tests[runner].length, runner)
  })
