import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { defineConfig } from '@playwright/test';

const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));

export default defineConfig({
  testDir: 'tests',
  outputDir: '../artifacts/page-tests',
  workers: 1,
  reporter: 'list',
  forbidOnly: true,

  // Generous, because no test is about speed.
  timeout: 240_000,
  expect: { timeout: 90_000 },
  use: {
    launchOptions: {
      executablePath: process.env.STEINMETZ_CHROMIUM ?? onPath.find((path) => existsSync(path)),
      args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic'],
    },
  },
});
