import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listFilesDeep } from '../../course/folder.ts';
import { packageRoot } from '../../package-root.ts';

export type Values = Record<string, string | number>;

export const templatePath = (name: string): string => join(packageRoot, 'templates', name);

/** Writes a template, with each `$NAME` replaced by its value as JSON, which YAML also reads. Never overwrites. */
export function writeTemplate(template: string, target: string, values: Values): void {
  const text = readFileSync(templatePath(template), 'utf8').replace(/\$([A-Z]+)\b/g, (whole, name: string) =>
    name in values ? JSON.stringify(values[name]) : whole,
  );
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, text, { flag: 'wx' });
}

/** Writes the files of several template folders. Where two have a file, in any language, the later one's is used. */
export function writeTemplateFolders(templates: string[], target: string, values: Values): void {
  const sources = new Map(
    templates.flatMap((folder) =>
      listFilesDeep(templatePath(folder)).map(
        (file) => [file.replace(/\.[jt]sx?$/, ''), { file, folder }] as const,
      ),
    ),
  );
  for (const { file, folder } of sources.values())
    writeTemplate(`${folder}/${file}`, join(target, file), values);
}
