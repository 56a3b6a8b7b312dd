// Two separate calls send the same key, so a guest who wants a second room is
// handed the first again.
// @summary Building the key from the booking, so a second room looks like a
// repeat.
import { isTransient, sendBooking } from './hotel.js';
import { sleep } from './sleep.js';

export async function bookRoom(booking, totalMs) {
  const key = JSON.stringify(booking);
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
