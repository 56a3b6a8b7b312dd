/** The `SourceMap` of `node:module`. */
import { decode } from '@jridgewell/sourcemap-codec';

interface Payload {
  mappings: string;
  sources: string[];
  names?: string[];
}

interface MapEntry {
  generatedLine: number;
  generatedColumn: number;
  originalSource?: string;
  originalLine: number;
  originalColumn: number;
  name?: string;
}

export class SourceMap {
  readonly payload: Payload;
  readonly #entries: MapEntry[];

  constructor(payload: Payload) {
    this.payload = payload;
    this.#entries = decode(payload.mappings).flatMap((segments, generatedLine) =>
      segments.map(([generatedColumn, source = -1, originalLine = 0, originalColumn = 0, name = -1]) => ({
        generatedLine,
        generatedColumn,
        originalSource: payload.sources[source],
        originalLine,
        originalColumn,
        name: payload.names?.[name],
      })),
    );
  }

  /** Counts from 0. */
  findEntry(line: number, column: number): Partial<MapEntry> {
    const isBefore = (entry: MapEntry): boolean =>
      entry.generatedLine < line || (entry.generatedLine === line && entry.generatedColumn <= column);
    return this.#entries.findLast(isBefore) ?? {};
  }

  /** Counts from 1, as a stack trace does. */
  findOrigin(line: number, column: number): object {
    const entry = this.findEntry(line - 1, column - 1) as MapEntry;
    if (entry.originalSource === undefined) return {};
    return {
      name: entry.name,
      fileName: entry.originalSource,
      lineNumber: entry.originalLine + line - entry.generatedLine,
      columnNumber: entry.originalColumn + column - entry.generatedColumn,
    };
  }
}
