import { askForFile, Problem, type Subject } from './api';
import { find, html, toast } from './dom';

/** For each heading, the formats' names by their extensions. */
const menu: Record<string, Record<string, string>> = {
  Mesh: { stl: 'STL', '3mf': '3MF', obj: 'OBJ', glb: 'GLB' },
  Figure: { png: 'PNG', svg: 'SVG', tikz: 'TikZ' },
  'Worked solution': { tex: 'LaTeX', md: 'Markdown', txt: 'Text' },
};

export function offerDownloads(current: () => Subject): void {
  const popover = find('downloads', HTMLElement);
  const button = ([format, name]: [string, string]) => {
    const element = html('button', {}, name);
    element.addEventListener('click', () => {
      popover.hidePopover();
      void download(current(), format);
    });
    return element;
  };

  for (const [heading, formats] of Object.entries(menu)) {
    popover.append(html('div', { role: 'group', 'aria-label': heading }, html('h2', {}, heading), ...Object.entries(formats).map(button)));
  }
}

async function download(subject: Subject, format: string): Promise<void> {
  const name = `${subject.solid ?? 'solid'}.${format}`;
  toast(`Making ${name}…`, 86_400);
  const file = await askForFile({ ...subject, format });
  if (file instanceof Problem) {
    toast(file.message, 12);
    return;
  }

  const address = URL.createObjectURL(file);
  html('a', { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
  toast(`Made ${name}`);
}
