// A test seems to look at the background work before it has had time to run,
// and so fails a correct version.
// @summary Checking `report` before the background work has run, which fails a
// correct version.
import { expect, test, vi } from 'vitest';
import { sendMail } from './subject.js';

const settle = () => new Promise((done) => setTimeout(done));

const makeMail = () => ({
  server: { send: vi.fn(async () => 'id-1') },
  sentFolder: { add: vi.fn(async () => {}) },
  report: vi.fn(),
});

test('sends, saves a copy and reports nothing', async () => {
  const mail = makeMail();
  expect(await sendMail('Hello', mail)).toBe('id-1');
  await settle();
  expect(mail.server.send).toHaveBeenCalledWith('Hello');
  expect(mail.sentFolder.add).toHaveBeenCalledWith('Hello');
  expect(mail.report).not.toHaveBeenCalled();
});

test('rejects with the error of a failed send, and saves nothing', async () => {
  const mail = makeMail();
  const refused = new Error('Refused');
  mail.server.send.mockRejectedValue(refused);
  await expect(sendMail('Hello', mail)).rejects.toBe(refused);
  await settle();
  expect(mail.sentFolder.add).not.toHaveBeenCalled();
});

test('reports a failed save, and still resolves', async () => {
  const mail = makeMail();
  const full = new Error('Folder full');
  mail.sentFolder.add.mockRejectedValue(full);
  expect(await sendMail('Hello', mail)).toBe('id-1');
  expect(mail.report).toHaveBeenCalledWith(full);
});

test('does not wait for the save', async () => {
  const mail = makeMail();
  mail.sentFolder.add.mockReturnValue(new Promise(() => {}));
  const first = await Promise.race([sendMail('Hello', mail), settle()]);
  expect(first).toBe('id-1');
});
