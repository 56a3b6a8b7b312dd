import { cleanup, render, screen } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import { Boundary } from './solution.js';

afterEach(cleanup);

function Broken({ thrown }) {
  throw thrown;
}

test('shows the message whatever was thrown', () => {
  render(
    <Boundary>
      <Broken thrown={null} />
    </Boundary>,
    { onCaughtError() {} },
  );
  expect(screen.getByRole('alert').textContent).toBe('Something went wrong');
});
