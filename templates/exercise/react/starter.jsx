import { Component } from 'react';

export class Boundary extends Component {
  render() {
    return this.props.children;
  }
}
