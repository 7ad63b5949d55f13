import assert from 'node:assert/strict'
import { check, FORMS } from './project.ts'

export const jestPackages = (major) => [
  `jest@${major}`,
  `@types/jest@${major}`,
  'ts-jest@29',
  'typescript@5.9',
  'supertest@7',
  '@types/supertest@6',
  '@types/node@20',
]

/** Runs these test files in each form, with no configuration but `flags`. */
export async function jest(project, files, ...flags) {
  const paths = Object.keys(FORMS).flatMap((form) => files.map((file) => `${form}/${file}`))
  const report = await project.bin('jest', '--json', '--runInBand', ...flags, '--runTestsByPath', ...paths)
  assert.equal(JSON.parse(report).numPassedTestSuites, paths.length)
}

export async function checkJest(project, major, moreFiles = []) {
  await check(`Jest ${major} runs supertest with its defaults`, () =>
    jest(project, ['jest.test.js', ...moreFiles]),
  )
  await check(`ts-jest does so on Jest ${major}`, () =>
    jest(project, ['ts-jest.test.ts'], '--preset=ts-jest'),
  )
}
