import { ask, Latest, pause, Problem, type Choice, type Subject } from './api';
import { find, html, toast } from './dom';
import { offerDownloads } from './downloads';
import { Editor } from './editor';
import { examples, Gallery } from './gallery';
import { defaultDigits, readLink, writeLink, type Link } from './link';
import { Results } from './results';
import { Stage } from './stage';

const typingPause = 180;

const digits = find('digits', HTMLInputElement);
const choice = find('solid', HTMLSelectElement);
const editor = new Editor(() => void update(typingPause));
const results = new Results(refuse);
const stage = new Stage();
const reading = new Latest();

/** The name that the user or a link chose, which outlasts edits during which the text lacks it. */
let wanted: string | null = null;
let shown: string | null = null;

function subject(): Subject {
  return { text: editor.text, solid: shown };
}

function digitsWanted(): number {
  return digits.validity.valid ? digits.valueAsNumber : defaultDigits;
}

function remember(): void {
  history.replaceState(null, '', writeLink({ text: editor.text, solid: wanted, digits: digitsWanted() }));
}

async function update(delay: number): Promise<void> {
  const signal = reading.next();
  results.suspend();
  stage.suspend();
  await pause(delay, signal);
  remember();
  const read = editor.text.trim() === '' ? null : await ask('read', { text: editor.text, solid: wanted }, signal);
  offer(read instanceof Problem ? null : read);
  if (read === null || read instanceof Problem) {
    refuse(read);
    return;
  }

  editor.report(null);
  await Promise.all([results.show(subject(), digitsWanted()), stage.show(subject())]);
}

function offer(read: Choice | null): void {
  shown = read?.solid ?? null;
  if (read === null) return;
  find('choice', HTMLElement).hidden = read.solids.length < 2;
  choice.replaceChildren(...read.solids.map((name) => html('option', { value: name ?? '' }, name ?? 'the whole text')));
  choice.value = shown ?? '';
}

function refuse(problem: Problem | null): void {
  editor.report(problem);
  results.clear();
  stage.abandon();
}

function open(link: Link): void {
  [editor.text, wanted, digits.value] = [link.text, link.solid, String(link.digits)];
  void update(0);
}

function openAddress(): void {
  const link = readLink(location.hash);
  if (link instanceof Problem) refuse(link);
  else open(link ?? { text: examples[0].text, solid: null, digits: defaultDigits });
}

async function copyLink(): Promise<void> {
  remember();
  try {
    await navigator.clipboard.writeText(location.href);
    toast('The link is copied. It holds the whole text.');
  } catch {
    toast('Copy the address from the address bar: it holds the whole text.', 8);
  }
}

new Gallery((text, isInPieces) => {
  // A new entry in the history, so that Back returns to what was typed.
  history.pushState(null, '', location.href);
  open({ text, solid: null, digits: digitsWanted() });
  stage.begin(isInPieces);
});
offerDownloads(subject);
choice.addEventListener('change', () => {
  wanted = choice.value || null;
  void update(0);
});
digits.addEventListener('change', () => {
  if (digits.reportValidity()) void update(typingPause);
});
find('copy-link', HTMLElement).addEventListener('click', () => void copyLink());
window.addEventListener('hashchange', openAddress);
openAddress();
