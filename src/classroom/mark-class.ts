import { markFile, type Marking, type Row } from './mark-export.ts';

/** The rows of each file, in the order of the learners' names. */
export async function markClass(
  files: string[],
  marking: Marking,
  onProgress: (done: number, total: number) => void,
): Promise<Row[][]> {
  const marked: Row[][] = [];
  let done = 0;
  await marking.pool.each(files, async (file, index) => {
    marked[index] = await markFile(file, marking);
    onProgress(++done, files.length);
  });
  const { compare } = new Intl.Collator('en', { numeric: true });
  return marked.sort(([a], [b]) => compare(a?.learner ?? '', b?.learner ?? ''));
}
