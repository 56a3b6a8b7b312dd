import { Component } from 'react';

export class Boundary extends Component {
  state = { hasFailed: false };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  render() {
    return this.state.hasFailed ? (
      <p role="alert">Something went wrong</p>
    ) : (
      this.props.children
    );
  }
}
