// Each attempt has a key of its own, so the hotel takes each for a new booking.
// @summary Creating a key for each attempt, so that a retry can book again.
import { isTransient, sendBooking } from './hotel.js';
import { sleep } from './sleep.js';

export async function bookRoom(booking, totalMs) {
  const endsAt = Date.now() + totalMs;
  const deadline = AbortSignal.timeout(totalMs);

  for (let wait = 1000; ; wait *= 2) {
    try {
      const signal = AbortSignal.any([deadline, AbortSignal.timeout(3000)]);
      return await sendBooking(booking, crypto.randomUUID(), signal);
    } catch (error) {
      if (!isTransient(error)) throw error;
      if (Date.now() + wait >= endsAt) {
        throw new Error('Booking not confirmed', { cause: error });
      }
      await sleep(wait);
    }
  }
}
