import { cleanup, render, screen } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import { Boundary } from './solution.js';

afterEach(cleanup);

function Broken({ thrown }) {
  throw thrown;
}

test('shows its children', () => {
  render(<Boundary>Sunny</Boundary>);
  expect(document.body.textContent).toBe('Sunny');
});

test('shows a message in place of a child that throws', () => {
  render(
    <Boundary>
      <Broken thrown={new Error('No forecast')} />
    </Boundary>,
    { onCaughtError() {} },
  );
  expect(screen.getByRole('alert').textContent).toBe('Something went wrong');
});
