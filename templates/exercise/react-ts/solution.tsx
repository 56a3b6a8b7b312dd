import { Component, type ReactNode } from 'react';

export class Boundary extends Component<{ children: ReactNode }> {
  state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  render(): ReactNode {
    return this.state.hasFailed ? (
      <p role="alert">Something went wrong</p>
    ) : (
      this.props.children
    );
  }
}
