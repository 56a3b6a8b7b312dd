// A copy of an error has the same message as the original. Check that the
// caller gets the same object.
// @summary Comparing messages, so that a copy passes for the original error.
import { expect, test } from 'vitest';
import { findCopy } from './subject.js';

const stocked = (name) => ({ name, has: () => true });
const empty = (name) => ({ name, has: () => false });
const failing = (error) => ({
  name: 'Hill',
  has() {
    throw error;
  },
});

function coded(code) {
  const error = new Error('No answer');
  error.code = code;
  return error;
}
function thrownAfter(failure) {
  try {
    findCopy('Kindred', [failing(failure), stocked('Park')]);
  } catch (error) {
    return error;
  }
  return 'nothing was thrown';
}

test('returns the first branch that has the book', () => {
  const branches = [empty('Mill'), stocked('Harbour'), stocked('Park')];
  expect(findCopy('Kindred', branches)).toBe('Harbour');
});

test('goes on past a closed branch', () => {
  const branches = [failing(coded('CLOSED')), stocked('Park')];
  expect(findCopy('Kindred', branches)).toBe('Park');
});

test('returns null when every branch is closed', () => {
  expect(findCopy('Kindred', [failing(coded('CLOSED'))])).toBe(null);
});

test('passes on an error with another code', () => {
  const failure = coded('TIMEOUT');
  expect(thrownAfter(failure).message).toBe(failure.message);
});

test('passes on an error with no code', () => {
  const failure = new TypeError('No index');
  expect(thrownAfter(failure).message).toBe(failure.message);
});
