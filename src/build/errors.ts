/** The site could not be built or served. The message says why, and what to do. */
export class SiteError extends Error {
  override name = 'SiteError';
}

/** The output folder is not one that a build may replace. */
export class OutputFolderError extends SiteError {
  override name = 'OutputFolderError';
}
