// Two bookings made in the same millisecond get the same key, and the hotel
// takes the second for a repeat. Give each call its own `crypto.randomUUID()`.
// @summary Using `Date.now()` as the key, which bookings in the same
// millisecond share.
import { isTransient, sendBooking } from './hotel.js';
import { sleep } from './sleep.js';

export async function bookRoom(booking, totalMs) {
  const key = String(Date.now());
  const endsAt = Date.now() + totalMs;
  const deadline = AbortSignal.timeout(totalMs);

  for (let wait = 1000; ; wait *= 2) {
    try {
      const signal = AbortSignal.any([deadline, AbortSignal.timeout(3000)]);
      return await sendBooking(booking, key, signal);
    } catch (error) {
      if (!isTransient(error)) throw error;
      if (Date.now() + wait >= endsAt) {
        throw new Error('Booking not confirmed', { cause: error });
      }
      await sleep(wait);
    }
  }
}
