import { Backing } from '../binding/backing.ts';
import type { ElementNode } from '../tree/nodes.ts';

export class FileList extends Backing {
  readonly items: File[] = [];

  constructor() {
    super('FileList');
  }
}

export const filesOf = (input: ElementNode): FileList => (input.files ??= new FileList()) as FileList;
