import { Component, type ReactNode } from 'react';

export class Boundary extends Component<{ children: ReactNode }> {
  render(): ReactNode {
    return this.props.children;
  }
}
