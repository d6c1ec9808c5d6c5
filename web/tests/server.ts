import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { test as base } from '@playwright/test';

export const program = process.env.STEINMETZ_PROGRAM ?? fileURLToPath(new URL('../../steinmetz', import.meta.url));

export const ball = 'x^2 + y^2 + z^2 <= 1';

/** Dense surfaces of high degree, whose resultants keep FLINT busy for hours. */
export const runaway = `
  (x + 2*y + 3*z + 1)^40 + (3*x - y + z)^40 + (x + y - 5*z)^40 + x*y^7 <= 9
  (x - 7*y + 3*z)^38 + (2*x + y + z - 1)^38 + (x + 3*y - z)^38 + z*x^5 <= 11`;

/** A running `steinmetz serve`. */
export class Server {
  private constructor(
    private readonly child: ChildProcess,
    readonly url: string,
  ) {}

  static async start(...options: string[]): Promise<Server> {
    const child = spawn(program, ['serve', '--port', '0', ...options], { stdio: ['ignore', 'pipe', 'inherit'] });
    for await (const line of createInterface(child.stdout)) return new Server(child, line);
    throw new Error('The server did not start.');
  }

  /** The ids of the server's child processes. */
  get workers(): number[] {
    return spawnSync('pgrep', ['-P', String(this.child.pid)], { encoding: 'utf8' }).stdout.split('\n').filter(Boolean).map(Number);
  }

  async post(job: string, question: object, signal?: AbortSignal): Promise<{ status: number; body: unknown }> {
    const response = await fetch(`${this.url}api/${job}`, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(question), signal });
    return { status: response.status, body: await response.json() };
  }

  async stop(): Promise<number | null> {
    if (this.child.exitCode === null && this.child.kill()) await once(this.child, 'exit');
    return this.child.exitCode;
  }
}

/** All tests share one server, and fail on any error in the page's script or any request that leaves the server. */
export const test = base.extend<object, { server: Server }>({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await Server.start('--time-limit', '600');
      await use(server);
      await server.stop();
    },
    { scope: 'worker', timeout: 900_000 },
  ],
  baseURL: ({ server }, use) => use(server.url),
  page: async ({ page }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.text().includes('Content Security Policy') && faults.push(message.text()));
    page.on('request', (request) => !/^(blob:)?http:\/\/127\.0\.0\.1:/.test(request.url()) && faults.push(request.url()));
    await use(page);
    base.expect(faults).toEqual([]);
  },
});
