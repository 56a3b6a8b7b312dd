/** Monaco's name for the language of a file. */
export function languageOf(file: string): 'javascript' | 'typescript' {
  return /\.tsx?$/.test(file) ? 'typescript' : 'javascript';
}
