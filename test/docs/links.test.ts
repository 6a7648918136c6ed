import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, it } from 'vitest';
import { root } from '../cli/signalbox.js';
import { FENCE, pages, readPage } from '../support/manual.js';

const proseOf = (page: string) => readPage(page).replace(FENCE, '');

/** As GitHub makes them. */
function anchorsOf(page: string): string[] {
  return [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function linksOf(page: string) {
  const targets = [...proseOf(page).matchAll(/\]\(([^)\s]+)\)/g)].map(([, target]) => target);
  return targets
    .filter((target) => !/^\w+:/.test(target))
    .map((target) => {
      const [path, anchor] = target.split('#');
      return { file: path ? posix.join(posix.dirname(page), path) : page, anchor };
    });
}

it.each(pages)('has no broken link in %s', (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

it('lists every page in the README', () => {
  expect(['README.md', ...linksOf('README.md').map(({ file }) => file)]).toEqual(
    expect.arrayContaining(pages),
  );
});
