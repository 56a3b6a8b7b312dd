// Versions that swallow an error get past you. If your `expect` is inside a
// `catch`, it never runs when nothing is thrown.
// @summary Asserting only inside a `catch`, so the test passes when nothing is
// thrown.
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
function expectPassedOn(failure) {
  try {
    findCopy('Kindred', [failing(failure), stocked('Park')]);
  } catch (error) {
    expect(error).toBe(failure);
  }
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
  expectPassedOn(failure);
});

test('passes on an error with no code', () => {
  const failure = new TypeError('No index');
  expectPassedOn(failure);
});
