import pLimit from 'p-limit';
import { expect, it, vi } from 'vitest';
import { CallLimiter } from '../../../activities/calls/call-limiter.js';

const GO = { kind: 'go' };

/** `answer` gets the names of the calls that ask together. */
function open(places, answer = (calls) => calls.map(() => GO)) {
  const inFlight = pLimit(places);
  const asked = [];
  const admit = async (requests) => {
    asked.push(requests.map(({ call }) => call));
    return answer(asked.at(-1));
  };
  const limiter = new CallLimiter(admit, inFlight, () => undefined);
  const pass = (call, wanted = () => true, rank = 0) =>
    limiter.acquire({ call, worstUsd: 0, leaseMs: 0, paced: true }, wanted, rank);
  return { inFlight, asked, pass };
}

it('admits together as many calls as there are places, and the next when one releases', async () => {
  const { asked, pass } = open(2);
  const [a, b, c] = [pass('a'), pass('b'), pass('c')];
  await Promise.all([a, b]);
  expect(asked).toEqual([['a', 'b']]);
  (await a).release();
  expect(await c).toMatchObject(GO);
  expect(asked).toEqual([['a', 'b'], ['c']]);
});

it('admits the lowest rank first, and equal ranks in the order in which they came', async () => {
  const { asked, pass } = open(1);
  const ranks = { a: 3, b: 1, c: 3, d: 0, e: 1 };
  await Promise.all(Object.entries(ranks).map(async ([call, rank]) => (await pass(call, undefined, rank)).release()));
  expect(asked.flat().join('')).toBe('dbeac');
});

it('spends nothing on a call that is no longer wanted when its turn comes', async () => {
  const { asked, pass } = open(1);
  let wanted = true;
  const [a, b] = [pass('a'), pass('b', () => wanted)];
  const { release } = await a;
  wanted = false;
  release();
  expect(await b).toEqual({ kind: 'unwanted' });
  expect(asked).toEqual([['a']]);
});

it('releases the places to others while its batch must wait, and keeps the order', async () => {
  let paused = true;
  const { inFlight, asked, pass } = open(2, (calls) => (paused ? [{ kind: 'wait', ms: 5 }] : calls.map(() => GO)));
  const passages = Promise.all([pass('a'), pass('b')]);
  await vi.waitFor(() => expect(asked).not.toEqual([]));
  await inFlight(() => (paused = false));
  expect(await passages).toMatchObject([GO, GO]);
  expect(asked.at(-1)).toEqual(['a', 'b']);
});

it('passes on a failure of the store, and frees the places', async () => {
  const { inFlight, pass } = open(2, () => {
    throw new Error('the store is down');
  });
  await expect(Promise.all([pass('a'), pass('b')])).rejects.toThrow('the store is down');
  await vi.waitFor(() => expect(inFlight.activeCount).toBe(0));
});
