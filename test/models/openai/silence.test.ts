import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { SilenceTimers } from '../../../models/openai/silence.js';

const MINUTE = 60_000;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** The server writes this call's answer for half an hour. */
function answer(timer) {
  for (let minute = 0; minute < 30; minute++) {
    vi.advanceTimersByTime(MINUTE);
    timer.heard();
  }
  timer.end();
}

it('lets calls wait their turns, in any order', () => {
  const timers = new SilenceTimers();
  const calls = Array.from({ length: 8 }, () => timers.start(10 * MINUTE));
  calls.toReversed().forEach(answer);
  expect(calls.filter(({ signal }) => signal.aborted)).toEqual([]);
});

it('gives up on a call that later ones keep passing', () => {
  const timers = new SilenceTimers();
  const lost = timers.start(10 * MINUTE);
  for (let call = 0; call < 2; call++) answer(timers.start(10 * MINUTE));
  expect(lost.signal.aborted).toBe(false);
  answer(timers.start(10 * MINUTE));
  expect(lost.signal.aborted).toBe(true);
});

it('gives up on an answer that stalls while others go on', () => {
  const timers = new SilenceTimers();
  const stalled = timers.start(10 * MINUTE);
  stalled.heard();
  answer(timers.start(10 * MINUTE));
  expect(stalled.signal.aborted).toBe(true);
});
