import { readCorpus } from '../../sandbox/corpus.js';

/** `--- page.html` gives a program its body, and `--- network.json` its routes. */
export const pagePrograms = readCorpus(new URL('programs/', import.meta.url)).map((program) => {
  const { 'page.html': html, 'network.json': routes = '{}', ...files } = program.files;
  return { ...program, files, runtime: 'page', html, network: JSON.parse(routes) };
});
