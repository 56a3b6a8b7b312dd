import type { ComponentChildren, VNode } from 'preact';

interface Props {
  name: string;
  title: string;
  aside?: ComponentChildren;
  /** Shown when there are no children. */
  empty?: string;
  children?: ComponentChildren;
}

/** A titled part of the player. It can be focused because it may scroll. */
export function Pane({ name, title, aside, empty, children }: Props): VNode {
  return (
    <div class="fl-pane" data-pane={name} role="group" aria-label={title} tabIndex={0}>
      <div class="fl-pane-head">
        <span class="fl-label">{title}</span>
        {aside}
      </div>
      {children || <p class="fl-pane-empty">{empty}</p>}
    </div>
  );
}
