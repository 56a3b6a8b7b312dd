import { isFolder, listFilesDeep } from '../course/folder.ts';
import { ClassroomError } from './errors.ts';

/** Any name will do, since mail and upload tools rename files. An earlier gradebook is passed over. */
export function listExports(folder: string): string[] {
  if (!isFolder(folder)) {
    throw new ClassroomError(
      `"${folder}" is not a folder. Put the learners' exported files in one, and name that.`,
    );
  }
  const files = listFilesDeep(folder).filter((file) => !/\.csv$/i.test(file));
  if (files.length > 0) return files;
  throw new ClassroomError(
    `"${folder}" has no exported files. Learners save them with Export, on the progress page.`,
  );
}
