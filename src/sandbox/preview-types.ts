/** What passes between a live page in the sandbox and the preview that shows it. Nodes are named by number. */
import type { ConsoleEntry, RunRequest, RunStatus } from './types.ts';

export const DOCUMENT_ID = 0;

export const NETWORK_FAULTS = ['offline', 'server-error', 'slow', 'bad-json'] as const;
export type NetworkFault = (typeof NETWORK_FAULTS)[number];

export interface ElementState {
  kind: 'html' | 'svg';
  id: number;
  tag: string;
  attributes: [name: string, value: string][];
  children: number[];
}

export type NodeState =
  | ElementState
  | { kind: 'text'; id: number; text: string }
  | { kind: 'document'; id: number; children: number[] }
  | { kind: 'shadow'; id: number; host: number; children: number[] };

export interface TextSelection {
  start: number;
  end: number;
  direction: string;
}

/** What an element holds that its markup does not show. */
export interface ControlState {
  id: number;
  value?: string;
  /** Of a box, or of an option that is selected. */
  isChecked?: boolean;
  isIndeterminate?: boolean;
  customError?: string;
  /** Of a dialog or a popover. */
  shown?: 'no' | 'open' | 'modal';
}

/** All that changed since the last patch. A parent comes before its children. */
export interface PagePatch {
  nodes: NodeState[];
  removed: number[];
  controls: ControlState[];
  /** Those that the program set. */
  selections: (TextSelection & { id: number })[];
  focused?: number;
  /** The program moved the focus, or refused the user's move. */
  hasMovedFocus: boolean;
  /** The control whose validation message is to be shown. */
  reported?: number;
}

export interface TextEdit {
  /** What the user saw before the edit. */
  before?: string;
  value: string;
  hasBadInput: boolean;
}

/** Something that the user did. */
export interface PageInput {
  type: string;
  target?: number;
  relatedTarget?: number;
  /** The event's class, and the fields to make it with. */
  kind: string;
  init: Record<string, unknown>;
  selection?: TextSelection;
  edit?: TextEdit;
  selectedOptions?: number[];
}

export interface LoggedRequest {
  id: number;
  method: string;
  url: string;
  /** Both are absent while it waits. */
  outcome?: number | 'dropped' | 'aborted';
  milliseconds?: number;
}

export interface PreviewRequest extends RunRequest {
  faults?: NetworkFault[];
}

export interface PreviewStep {
  /** Milliseconds since the page started. */
  time: number;
  inputs: PageInput[];
  faults: NetworkFault[];
}

export interface PreviewUpdate {
  /** Of this step alone. After `limit` or `syntax-error` there is no other. */
  status: RunStatus;
  console: ConsoleEntry[];
  requests: LoggedRequest[];
  patch?: PagePatch;
  /** When the page next has something to do by itself. */
  nextDue?: number;
}

export const hasEnded = ({ status }: PreviewUpdate): boolean =>
  status === 'limit' || status === 'syntax-error';
