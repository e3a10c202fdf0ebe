import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import { readSheet } from 'read-excel-file/node';
import { afterAll, expect, test } from 'vitest';
import { Batch } from '../../schemas/batch.js';
import { workbookOf } from '../sources/workbooks.js';
import { call, eventually, HELD, outcome, PROMPT, REFINED, refusal, sharedService } from './support.js';

const spool = mkdtempSync(join(tmpdir(), 'sayso-spool-'));
afterAll(() => rmSync(spool, { recursive: true }));
const service = sharedService({ args: ['--max-upload', '1'], env: { TMPDIR: spool } });

const CSV = `id,prompt\r\n1,"${PROMPT}"\r\n2,Say hello.\r\n`;
const upload = (content = CSV, fields = {}, how = {}) =>
  service.client.batches.submit({ file: new Blob([content]), name: 'prompts.csv', ...fields }, how);
const reach = ({ id }, status) =>
  eventually(async () => {
    const batch = await service.client.batches.get(id);
    expect(batch.status).toBe(status);
    return batch;
  });
const outputOf = async ({ id }) => text((await service.client.batches.output(id)).bytes);
const spooled = () => readdirSync(spool).filter((name) => name.startsWith('sayso-upload-'));

async function postForm(...parts) {
  const body = new FormData();
  for (const part of parts) body.append(...part);
  const response = await fetch(`${service.url}/v1/batches`, { method: 'POST', body });
  return { status: response.status, headers: response.headers, body: await response.json() };
}

test('gives an upload back refined, with a report in either format', async () => {
  const { batches, runs } = service.client;
  const batch = await reach(await upload(), 'completed');
  expect(Batch.parse(batch)).toMatchObject({ name: 'prompts.csv', prompts: 2, options: { gate: 'skip' } });
  expect(await outputOf(batch)).toBe(CSV.replace(PROMPT, REFINED));
  expect(JSON.parse(await text(await batches.report(batch.id)))).toMatchObject({ status: 'applied' });
  expect((await text(await batches.report(batch.id, 'csv'))).trim().split('\n')).toHaveLength(2);
  expect((await batches.list()).items).toEqual([batch]);
  expect((await runs.list({ batchId: batch.id })).items).toHaveLength(2);
  expect(spooled()).toEqual([]);
});

test('reads fields before and after the file', async () => {
  const line = (system, user) =>
    `${JSON.stringify({
      messages: [
        { role: 'system', content: system },
        { role: 'user', content: user },
      ],
    })}\n`;
  const { status, headers, body } = await postForm(
    ['format', 'jsonl'],
    ['options', '{"gate":"accept"}'],
    ['file', new Blob([line(PROMPT, PROMPT)]), 'export.dat'],
    ['roles', 'user, developer'],
    ['maxCalls', '10'],
    ['economy', 'false'],
  );
  expect([status, headers.get('location')]).toEqual([202, `/v1/batches/${body.id}`]);
  expect(await reach(body, 'completed')).toMatchObject({ options: { gate: 'accept' }, caps: { maxCalls: 10 } });
  expect(await outputOf(body)).toBe(line(PROMPT, REFINED));
});

test('gives one batch to concurrent uploads with the same Idempotency-Key, and 409 to another file', async () => {
  const how = { idempotencyKey: 'nightly-3' };
  const batches = await Promise.all([1, 2, 3].map(() => upload(CSV, {}, how)));
  expect(new Set(batches.map(({ id }) => id)).size).toBe(1);
  expect(await refusal(upload(`${CSV}3,More.\r\n`, {}, how))).toMatchObject({
    status: 409,
    code: 'idempotency_conflict',
  });
});

test("keeps the user's file name safe in Content-Disposition", async () => {
  const batch = await reach(await upload(CSV, { name: "../../提示; it's\u202e.csv" }), 'completed');
  const { headers } = await call(service, 'GET', `/v1/batches/${batch.id}/output`);
  expect(headers['content-disposition']).toBe(
    `attachment; filename="___ it_s_.csv"; filename*=UTF-8''%E6%8F%90%E7%A4%BA%3B%20it%27s_.csv`,
  );
  expect((await service.client.batches.output(batch.id)).name).toBe("提示; it's_.csv");
});

test('stops at a cap, and resumes with a higher one', async () => {
  const batch = await upload(CSV, { options: { provider: 'anthropic', cache: false }, maxCalls: 1 });
  await reach(batch, 'stopped');
  expect((await service.client.batches.retry(batch.id, { maxCalls: 20 })).caps).toEqual({ maxCalls: 20 });
  expect((await reach(batch, 'completed')).runs).toMatchObject({ total: 2, completed: 2 });
  expect((await call(service, 'POST', `/v1/batches/${batch.id}/retry`)).status).toBe(200);
});

test('cancels a batch that waits for review', async () => {
  const batch = await reach(await upload(CSV, { options: { ...HELD, gate: 'ask' } }), 'awaiting_review');
  await service.client.batches.cancel(batch.id);
  await reach(batch, 'cancelled');
  expect((await service.client.reviews.list({ batchId: batch.id, status: 'pending' })).total).toBe(0);
});

test('refuses a bad form, naming the part, and keeps no file', async () => {
  const file = ['file', new Blob([CSV]), 'prompts.csv'];
  const pathsOf = async (...parts) => {
    const { status, body } = await postForm(...parts);
    return [status, ...body.errors.map(({ path }) => path)];
  };
  expect(await pathsOf(['field', 'prompt'])).toEqual([400, 'file']);
  expect(await pathsOf(['file', '/etc/hostname'])).toEqual([400, 'file']);
  expect(await pathsOf(file, file)).toEqual([400, 'file']);
  expect(await pathsOf(file, ['options', '{'], ['maxCost', 'lots'])).toEqual([400, 'options', 'maxCost']);
  expect(await pathsOf(file, ['output', '/tmp/out.csv'])).toEqual([400, 'form']);
  expect(outcome(await call(service, 'POST', '/v1/batches', { body: {} }))).toEqual([415, 'unsupported_media_type']);

  const headers = { 'content-type': 'multipart/form-data; boundary=b' };
  const cutOff = '--b\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\nprompt\r\nHalf of';
  for (const body of [cutOff, 'no form at all', ''])
    expect(outcome(await call(service, 'POST', '/v1/batches', { body, headers }))).toEqual([400, 'invalid_request']);
  expect(spooled()).toEqual([]);
});

test('refuses a file that it cannot read, under the name that the user gave', async () => {
  const problem = await refusal(upload(CSV, { field: 'promt' }));
  expect(problem).toMatchObject({ status: 422, code: 'invalid_input' });
  expect(problem.detail).toMatch(/^prompts\.csv.*promt/);
});

test('refuses a file over the limit, whether or not its length is declared', async () => {
  const problem = { status: 413, code: 'body_too_large', detail: 'the file is over the limit of 1 MiB' };
  expect(await refusal(upload('x'.repeat(2 ** 20 + 1)))).toMatchObject(problem);
  const headers = { 'content-type': 'multipart/form-data; boundary=b', 'content-length': 2 ** 30 };
  expect((await call(service, 'POST', '/v1/batches', { body: '--b', headers })).body).toMatchObject(problem);
  expect(spooled()).toEqual([]);
});

test('gives a .gz and a workbook back as they came, and holds what they unpack to within the upload limit', async () => {
  async function refined(content, name) {
    const { id } = await reach(await upload(content, { name }), 'completed');
    return buffer((await service.client.batches.output(id)).bytes);
  }
  expect(gunzipSync(await refined(gzipSync(CSV), 'a.csv.gz')).toString()).toBe(CSV.replace(PROMPT, REFINED));
  const book = await refined(workbookOf({ A: [['prompt'], [PROMPT]] }), 'a.xlsx');
  expect(await readSheet(book)).toEqual([['prompt'], [REFINED]]);
  await expect(upload(gzipSync(`prompt\n${'One\n'.repeat(300_000)}`), { name: 'a.csv.gz' })).rejects.toMatchObject({
    status: 422,
    message: expect.stringContaining('unpacks to more than the limit of 1 MiB'),
  });
});
