// A component can throw a falsy value, such as `null`. Keep a flag of your own.
import { Component } from 'react';

export class Boundary extends Component {
  state = { error: null };

  static getDerivedStateFromError(error) {
    return { error };
  }

  render() {
    return this.state.error ? (
      <p role="alert">Something went wrong</p>
    ) : (
      this.props.children
    );
  }
}
