// A component can throw a falsy value, such as `null`. Keep a flag of your own.
import { Component, type ReactNode } from 'react';

export class Boundary extends Component<{ children: ReactNode }> {
  state = { error: null };

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  render(): ReactNode {
    return this.state.error ? (
      <p role="alert">Something went wrong</p>
    ) : (
      this.props.children
    );
  }
}
