import { readFile } from 'node:fs/promises';
import { expect, type Page } from '@playwright/test';
import { ball, runaway, test } from './server';

const bicylinder = 'x^2 + y^2 <= 1\ny^2 + z^2 <= 1';
const cube = '0 <= x <= 2, 0 <= y <= 2, 0 <= z <= 2';

const editor = (page: Page) => page.getByRole('textbox', { name: 'Inequalities' });

async function open(page: Page, text: string): Promise<void> {
  await page.goto(`/#v=1&text=${encodeURIComponent(text)}`);
  await expect(page.getByRole('slider')).toBeEnabled();
}

async function download(page: Page, name: string): Promise<Buffer> {
  await page.getByRole('button', { name: 'Download' }).click();
  const [file] = await Promise.all([page.waitForEvent('download', { timeout: 90_000 }), page.getByRole('button', { name, exact: true }).click()]);
  return readFile(await file.path());
}

/** Does something, and waits for the picture to differ. */
async function expectNewPicture(page: Page, action: () => Promise<void>): Promise<void> {
  const picture = async () => (await page.locator('#view').screenshot()).toString('base64');
  const before = await picture();
  await action();
  await expect.poll(async () => (await picture()) === before).toBe(false);
}

test('opens on the revenge solid, and measures what is typed', async ({ page }) => {
  await page.goto('/');
  await expect(page.locator('#volume')).toContainText('5.54517744447956');
  await editor(page).fill(bicylinder);
  await expect(page.locator('#volume .digits')).toHaveText('5.33333333333333');
  await expect(page.locator('#volume annotation')).toContainText('\\frac{16}{3}');
  await expect(page.locator('#volume .label')).toHaveText(['derived', 'proven']);
  await expect(page.locator('#solution')).toContainText('cylinder');
  await expect(page.locator('#solution code'), 'formulas that KaTeX refused').toHaveCount(0);
});

test('marks an error in the text, and shows no volume beside it', async ({ page }) => {
  await open(page, cube);
  await editor(page).fill(`${ball}\nz <= height + 1`);
  await expect(page.getByRole('alert')).toContainText('Line 2, column 6');
  await expect(page.locator('mark')).toHaveText('height');
  await expect(page.locator('#volume')).toBeEmpty();
  await editor(page).fill('x^2 + y^2 <= 1');
  await expect(page.getByRole('alert')).toContainText('unbounded');
  await editor(page).fill(`${ball}, z >= 2`);
  await expect(page.locator('#volume .digits')).toHaveText('0');
  await expect(page.locator('#view-note')).toContainText('empty');
});

test('says how another notation was read, and keeps the letters in a volume', async ({ page }) => {
  await open(page, 'z = x^2 + y^2, z = 2y');
  await expect(page.locator('#reading')).toContainText('Read as');
  await expect(page.locator('#volume .digits')).toHaveText('1.57079632679490');
  await editor(page).fill('x^2 + y^2 + z^2 <= R^2');
  await expect(page.locator('#volume .digits')).toHaveText('4.18879020478639 × R^3');
});

test('the slider moves the slice, whose rough area agrees with the exact one', async ({ page }) => {
  // The hole counts against the area, which is pi (3/4 - z^2).
  await open(page, `${ball}, x^2 + y^2 >= 1/4`);
  const outline = await page.locator('#section .region').getAttribute('d');
  await page.route('**/api/slice', (route) => route.abort());
  await expectNewPicture(page, () => page.getByRole('slider').fill('49'));
  await expect(page.locator('#area')).toContainText(/A\(0\.49\)≈ 1\.(59|60|61)approximate/);
  await page.unrouteAll();
  await page.getByRole('slider').press('ArrowRight');
  await expect(page.locator('#plane')).toHaveText('z = 0.5');
  await expect(page.locator('#area .digits')).toHaveText('1.57079632679');
  await expect(page.locator('#section .region')).not.toHaveAttribute('d', outline ?? '');
  await page.getByRole('radio', { name: 'x' }).check();
  await expect(page.locator('#graph')).toContainText('A(x)');
});

test('the switches and the keyboard change the picture', async ({ page }) => {
  await open(page, 'solid rod = x^2 + y^2 <= 1, 0 <= z <= 2\nsolid foot = abs(x) <= 2, abs(y) <= 2, -1 <= z <= 0\nrod or foot');
  for (const name of ['Edges', 'Rulings', 'Cut', 'Pieces']) await expectNewPicture(page, () => page.getByRole('switch', { name }).press('Space'));
  await expect(page.locator('#legend li')).toHaveText([/^rod = 2.*π/, /^foot = 16/]);
  await expect(page.getByRole('switch', { name: 'Cut' })).not.toBeChecked();
  await page.locator('#view').focus();
  await expectNewPicture(page, () => page.keyboard.press('ArrowLeft'));
});

test('downloads each format', async ({ page }) => {
  await open(page, cube);
  const stl = await download(page, 'STL');
  expect(stl.readUInt32LE(80)).toBeGreaterThanOrEqual(12);
  expect(stl.length).toBe(84 + 50 * stl.readUInt32LE(80));
  const contents = {
    '3MF': /^PK/, OBJ: /^v 2 2 2$/m, GLB: /^glTF/,
    PNG: /^.PNG/, SVG: /<\/svg>/, TikZ: /\\end\{tikzpicture\}/,
    LaTeX: /\\end\{document\}/, Markdown: /^# /, Text: /8\.0000/,
  };
  for (const [name, pattern] of Object.entries(contents)) expect((await download(page, name)).toString('latin1'), name).toMatch(pattern);
});

test('a copied link holds the text, the choice of solid and the digits', async ({ page, context }) => {
  const text = `# 100% π & more\nsolid ball = ${ball}\nsolid cube = ${cube}`;
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, cube);
  await editor(page).fill(text);
  await page.getByRole('combobox').selectOption('ball');
  await page.getByLabel('Digits').fill('25');
  await page.getByRole('button', { name: 'Copy link' }).click();
  await expect(page.locator('#toast')).toContainText('copied');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto('about:blank');
  await page.goto(link);
  await expect(editor(page)).toHaveValue(text);
  await expect(page.locator('#volume .digits')).toHaveText('4.188790204786390984616858');
});

test('links of the first version open, and those of an unknown one say so', async ({ page }) => {
  await page.goto('/#v=1&solid=A&digits=5&text=solid+A+%3D+x%5E2%2By%5E2%2Bz%5E2+%3C%3D+1%0Asolid+B+%3D+scale%28A%2C+2%29');
  await expect(page.locator('#volume .digits')).toHaveText('4.1888');
  await page.goto('/#v=99&text=x');
  await expect(page.getByRole('alert')).toContainText('later version');
});

test('survives a runaway job', async ({ page }) => {
  await open(page, cube);
  await Promise.all([page.waitForRequest('**/api/shape'), editor(page).fill(runaway)]);
  await editor(page).fill(ball);
  await expect(page.locator('#volume .digits')).toHaveText('4.18879020478639');
  await expect(page.locator('#area .digits')).toHaveText('2.35619449019');
});

test('markup in the text stays text', async ({ page }) => {
  const markup = '<script>document.title = "ran"</script><img src="x" onerror="document.title = 1">';
  await open(page, `# ${markup}\n${cube}`);
  await expect(page.locator('#marks')).toContainText(markup);
  await expect(page.locator('#solution section').first()).toBeVisible();
  await editor(page).fill(markup);
  await expect(page.getByRole('alert')).toContainText('Line 1');
  await expect(page.locator('#marks')).toContainText(markup);
  await expect(page.locator('main script, main img')).toHaveCount(0);
  await expect(page).toHaveTitle('Steinmetz');
});

test('an example is chosen by keyboard, and Back returns to the text before', async ({ page }) => {
  await open(page, cube);
  await page.getByRole('button', { name: 'Examples' }).press('Enter');
  await page.getByRole('button', { name: 'Tricylinder' }).press('Enter');
  await expect(page.locator('#volume .digits')).toHaveText('4.68629150101524');
  await page.goBack();
  await expect(editor(page)).toHaveValue(cube);
});

test('fits a phone, in light and dark', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await open(page, bicylinder);
  await expect(page.locator('#solution section').first()).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await expect(page.locator('html')).toHaveCSS('background-color', /^rgb\(2\d\d, 2\d\d, 2\d\d\)$/);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveCSS('background-color', /^rgb\(\d\d, \d\d, \d\d\)$/);
});
