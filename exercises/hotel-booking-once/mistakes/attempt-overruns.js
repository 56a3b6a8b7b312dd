// The waits respect the deadline, but an attempt that is under way does not.
// @summary Applying the deadline only to the waits, so an attempt can run past
// it.
import { isTransient, sendBooking } from './hotel.js';
import { sleep } from './sleep.js';

export async function bookRoom(booking, totalMs) {
  const key = crypto.randomUUID();
  const endsAt = Date.now() + totalMs;

  for (let wait = 1000; ; wait *= 2) {
    try {
      const signal = AbortSignal.timeout(3000);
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
