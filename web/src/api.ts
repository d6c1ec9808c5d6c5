/** The server's jobs and their JSON; docs/page.md describes them. */

export interface Subject {
  text: string;
  solid: string | null;
}

interface Question extends Subject {
  digits?: number;
  exact?: boolean;
  at?: string;
  format?: string;
}

export interface Choice {
  solids: (string | null)[];
  solid: string | null;
}

export interface Formula {
  text: string;
  latex: string;
}

export interface Measurement {
  radius: string | null;
  bound: 'proven' | 'estimated';
  exact: (Formula & { status: 'derived' | 'recognised' }) | null;
  digits: number;
  complete: boolean;

  /** The powers of letters without a value, by which the digits are to be multiplied. */
  times?: string;
  reading?: Reading;
}

/** How a text in another notation was understood. */
export interface Reading {
  inequalities: string;
  notes: string[];
}

export interface Shape {
  name: string | null;
  positions: number[];
  triangles: number[];
  normals: number[];
  surfaces: number[];
  edges: number[][];
  rulings: number[];
}

export type Span = Formula | { text: string };

export type Block = { kind: 'paragraph'; spans: Span[] } | { kind: 'list'; items: Span[][] } | ({ kind: 'display' } & Formula);

export interface Handout {
  sections: { id: string; heading: string; blocks: Block[] }[];
}

interface Answers {
  read: Choice;
  volume: Measurement & { volume: string | null };
  slice: Measurement & { area: string | null };
  explain: Measurement & { document: Handout };
  shape: Shape[];
  pieces: Shape[];
}

/** Why a job gave no result, and where in the text if the cause has a place. */
export class Problem {
  constructor(
    readonly message: string,
    readonly line: number | null = null,
    readonly column: number | null = null,
  ) {}
}

/** Aborting stops the job on the server. The promise then never settles, so a late answer cannot replace a newer one. */
export function ask<Job extends keyof Answers>(job: Job, question: Question, signal: AbortSignal): Promise<Answers[Job] | Problem> {
  return new Promise((resolve) => {
    void post(job, question, (response) => response.json() as Promise<Answers[Job]>, signal).then((answer) => {
      if (!signal.aborted) resolve(answer);
    });
  });
}

export function askForFile(question: Question): Promise<Blob | Problem> {
  return post('file', question, (response) => response.blob(), null);
}

async function post<T>(job: string, question: Question, read: (response: Response) => Promise<T>, signal: AbortSignal | null) {
  try {
    const response = await fetch(`/api/${job}`, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(question), signal });
    if (response.ok) return await read(response);
    const { error, line, column } = (await response.json()) as { error: string; line: number | null; column: number | null };
    return new Problem(error, line, column);
  } catch {
    return new Problem("the server does not answer; start it again with 'steinmetz serve'");
  }
}

/** A line of work in which each job supersedes the one before. */
export class Latest {
  private controller = new AbortController();

  /** Stops the current job, and gives the signal for the next. */
  next(): AbortSignal {
    this.controller.abort();
    this.controller = new AbortController();
    return this.controller.signal;
  }
}

/** Waits for typing or sliding to rest. Like a job, it never ends once aborted. */
export function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    setTimeout(() => {
      if (!signal.aborted) resolve();
    }, milliseconds);
  });
}
