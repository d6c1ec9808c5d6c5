import { spawnSync } from 'node:child_process';
import { request, type OutgoingHttpHeaders } from 'node:http';
import { fileURLToPath } from 'node:url';
import { expect } from '@playwright/test';
import type { Shape } from '../src/api';
import { ball, program, runaway, Server, test } from './server';

/** Unlike fetch, this sends the path and the Host header as they are given. */
function statusOf(server: Server, path: string, headers: OutgoingHttpHeaders, body?: string): Promise<number | undefined> {
  return new Promise((resolve, reject) => {
    const options = { path, headers, method: body === undefined ? 'GET' : 'POST' };
    request(server.url, options, (response) => resolve(response.resume().statusCode)).on('error', reject).end(body);
  });
}

async function expectWorking(server: Server): Promise<void> {
  expect(await server.post('volume', { text: ball })).toMatchObject({ status: 200, body: { volume: '4.18879020478639' } });
}

function isAlive(pid: number): boolean {
  return /^[^Z]/.test(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout.trim());
}

const json = { 'Content-Type': 'application/json' };

test('listens on loopback, and refuses foreign Host and Origin headers', async ({ server }) => {
  const { hostname, port, origin } = new URL(server.url);
  const job = JSON.stringify({ text: ball });
  expect(hostname).toBe('127.0.0.1');
  expect(await statusOf(server, '/', { Host: `localhost:${port}` })).toBe(200);
  expect(await statusOf(server, '/api/read', { ...json, Origin: origin }, job)).toBe(200);
  for (const Host of [`site.example:${port}`, `localhost.site.example:${port}`]) expect(await statusOf(server, '/', { Host })).toBe(403);
  for (const Origin of ['http://site.example', 'null', 'http://127.0.0.1:1']) expect(await statusOf(server, '/api/read', { ...json, Origin }, job)).toBe(403);
  expect(await statusOf(server, '/api/read', { 'Content-Type': 'text/plain' }, job)).toBe(415);
});

test('takes neither a path nor a text for a file', async ({ server }) => {
  const file = fileURLToPath(new URL('../../examples/revenge.solid', import.meta.url));
  for (const path of [file, '/../package.json', '/%2e%2e/package.json']) expect(await statusOf(server, path, {})).toBe(404);
  for (const job of ['read', 'volume', 'shape', 'explain']) expect(await server.post(job, { text: file })).toMatchObject({ status: 422 });
  expect(await server.post('volume', { text: ball, solid: '--help' })).toMatchObject({ status: 422, body: { error: expect.stringContaining('no solid named') } });
});

test('refuses malformed jobs', async ({ server }) => {
  for (const body of ['', 'null', '{', '{}', '{"text": null}', '{"text": "x", "digits": "many"}']) expect(await statusOf(server, '/api/volume', json, body), body).toBe(400);
  expect(await server.post('check', { text: ball })).toMatchObject({ status: 404 });
  for (const [job, fields] of [['volume', { digits: 0 }], ['slice', {}], ['file', { format: 'exe' }], ['read', { text: ' '.repeat(1_000_001) }]] as const) {
    expect(await server.post(job, { text: ball, ...fields }), job).toMatchObject({ status: 422 });
  }
});

test('rulings run along the faces from edge to edge', async ({ server }) => {
  const { body } = await server.post('shape', { text: 'x^2 + y^2 <= 1, 0 <= z <= 2 + x' });
  const [{ rulings }] = body as Shape[];
  expect(rulings.length).toBeGreaterThan(60);
  for (let first = 0; first < rulings.length; first += 6) {
    const [x, y, z, , , otherZ] = rulings.slice(first, first + 6);
    expect([Math.hypot(x, y), Math.min(z, otherZ), Math.max(z, otherZ)]).toEqual([1, 0, 2 + x].map((value) => expect.closeTo(value, 3)));
  }
});

test('a solid that is no union comes apart along planes', async ({ server }) => {
  for (const [text, count] of [[ball, 8], [`${ball}, z >= 0`, 4], [`translate(${ball}, (5, 5, 5))`, 8]] as const) {
    expect((await server.post('pieces', { text })).body, text).toHaveLength(count);
  }
});

test('a port that is taken is reported', ({ server }) => {
  const second = spawnSync(program, ['serve', '--port', new URL(server.url).port], { encoding: 'utf8' });
  expect(second).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('in use') });
});

test('a runaway is stopped at the time limit, and the workers end with the server', async () => {
  const server = await Server.start('--time-limit', '1');
  try {
    expect(await server.post('shape', { text: runaway })).toMatchObject({ status: 422, body: { error: expect.stringContaining('out of time') } });
    await expect.poll(async () => (await server.post('read', { text: ball })).status).toBe(200);
    const workers = server.workers;
    expect(await server.stop()).toBe(0);
    await expect.poll(() => workers.filter(isAlive)).toEqual([]);
  } finally {
    await server.stop();
  }
});

test('a job is stopped at the memory limit', async () => {
  const server = await Server.start('--memory-limit', '160', '--time-limit', '600');
  try {
    expect(await server.post('volume', { text: runaway })).toMatchObject({ status: 422, body: { error: expect.stringContaining('out of memory') } });
    await expectWorking(server);
  } finally {
    await server.stop();
  }
});

test('a crash costs one request', async ({ server }) => {
  const job = { answer: server.post('volume', { text: runaway }), isOver: false };
  void job.answer.finally(() => (job.isOver = true));

  // A worker that dies before it takes the job only passes it on, so this is repeated until one has it.
  const crashAll = () => {
    if (!job.isOver) spawnSync('kill', ['-KILL', ...server.workers.map(String)]);
    return job.isOver;
  };
  await expectWorking(server);
  await expect.poll(crashAll, { intervals: [3000] }).toBe(true);
  expect(await job.answer).toMatchObject({ status: 500 });
  await expect.poll(async () => (await server.post('read', { text: ball })).status).toBe(200);
  await expectWorking(server);
});

test('jobs that nobody waits for give up their workers', async ({ server }) => {
  const controller = new AbortController();
  const jobs = Array.from({ length: 4 }, () => server.post('volume', { text: runaway }, controller.signal).catch(() => 'stopped'));

  // Once a quick job gets no turn, the runaways hold every worker.
  await expect.poll(() => server.post('read', { text: ball }, AbortSignal.timeout(1500)).catch(() => 'queued')).toBe('queued');
  controller.abort();
  expect(await Promise.all(jobs)).toEqual(Array(4).fill('stopped'));
  await expectWorking(server);
});
