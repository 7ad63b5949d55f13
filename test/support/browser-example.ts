// Drives the page of examples/browser.

/** Presses a button, and returns the line that the page logs for it. */
export async function press(page, name) {
  const count = await page.locator('#log li').count()
  await page.getByRole('button', { name }).click()
  return page.locator('#log li').nth(count).textContent()
}

/** Submits the issuer's form. */
export async function signIn(page, password, name = 'ada') {
  await page.getByLabel('Name').fill(name)
  await page.getByLabel('Password').fill(password)
  await page.getByRole('button', { name: 'Sign in' }).click()
}

/** Logs in from the page, and returns the line that the page logs for it. */
export async function logIn(page, scheme, password) {
  await page.getByRole('button', { name: `Log in with ${scheme}` }).click()
  await signIn(page, password)
  return page.locator('#log li').first().textContent()
}
