// You check that a LockerError is thrown, but not which one. The app tells
// them apart by code.
// @summary Checking the class but not the `code`, so that the wrong refusal
// passes.
import { expect, test } from 'vitest';
import { collect, LockerError } from './subject.js';

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected the call to throw, but it returned');
}

function expectRefusal(action, code) {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(LockerError);
}

const locker = { parcel: 'P-1', pin: '4821', daysHeld: 1 };

test('hands over the parcel up to day 3', () => {
  expect(collect({ ...locker, daysHeld: 3 }, '4821')).toBe('P-1');
});

test('treats a numeric PIN as a bug', () => {
  expect(() => collect(locker, 4821)).toThrow(TypeError);
});

test('refuses an empty locker', () => {
  expectRefusal(() => collect({ ...locker, parcel: null }, '4821'), 'EMPTY');
});

test('refuses a wrong PIN', () => {
  expectRefusal(() => collect(locker, '0000'), 'WRONG_PIN');
});

test('refuses a parcel from day 4', () => {
  expectRefusal(() => collect({ ...locker, daysHeld: 4 }, '4821'), 'EXPIRED');
});

test('checks the PIN before the date', () => {
  expectRefusal(() => collect({ ...locker, daysHeld: 9 }, '0000'), 'WRONG_PIN');
});

test('checks the type of the PIN, then the locker, then the PIN itself', () => {
  const empty = { ...locker, parcel: null };
  expect(() => collect(empty, 4821)).toThrow(TypeError);
  expectRefusal(() => collect(empty, '0000'), 'EMPTY');
});
