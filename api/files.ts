import { Readable } from 'node:stream';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { BatchFields } from '../schemas/http.js';
import { describeSize } from '../schemas/sizes.js';
import { ServiceError } from '../services/errors.js';
import { type Upload, withUpload } from '../services/uploads.js';
import { invalidRequest, unsupportedType } from './problems.js';

const MAX_FIELD_BYTES = 16 * 1024;
const MAX_PARTS = 20;
/** The fields, and the boundaries and headers between the parts. */
const MAX_FORM_OVERHEAD = 1024 * 1024;
const MAX_NAME_LENGTH = 200;

/** Reads a form's fields, and keeps its file for as long as `use` takes. */
export function withForm<Result>(
  reply: FastifyReply,
  maxBytes: number,
  use: (source: ReturnType<Upload['named']>, fields: BatchFields) => Promise<Result>,
): Promise<Result> {
  return withUpload(async (upload) => {
    const { name, fields } = await readForm(reply.request, upload, maxBytes).catch((error: unknown) => {
      // The rest of the body stays unread, so the connection can carry nothing more.
      reply.header('connection', 'close');
      throw explain(error);
    });
    if (name === undefined) throw wrongPart('file', 'is missing; attach the corpus as a file under this name');
    const parsed = BatchFields.safeParse(fields);
    if (!parsed.success)
      throw invalidRequest(
        parsed.error.issues.map(({ path, message }) => ({ path: path.join('.') || 'form', message })),
      );
    return use(upload.named(safeName(name), maxBytes), parsed.data);
  });
}

async function readForm(request: FastifyRequest, upload: Upload, maxBytes: number) {
  const tooLarge = () =>
    new ServiceError(413, 'body_too_large', `the file is over the limit of ${describeSize(maxBytes)}`);
  if (!request.isMultipart()) throw unsupportedType('multipart/form-data');
  if (Number(request.headers['content-length']) > maxBytes + MAX_FORM_OVERHEAD) throw tooLarge();

  const fields = new Map<string, unknown>();
  let name: string | undefined;
  for await (const part of request.parts({
    limits: { fileSize: maxBytes, fieldSize: MAX_FIELD_BYTES, parts: MAX_PARTS },
  })) {
    const { fieldname = 'form' } = part;
    if (fields.has(fieldname) || (fieldname === 'file' && name !== undefined))
      throw wrongPart(fieldname, 'is given twice');
    if (part.type === 'field') {
      if (part.valueTruncated) throw wrongPart(fieldname, `is over the limit of ${describeSize(MAX_FIELD_BYTES)}`);
      fields.set(fieldname, part.value);
      continue;
    }
    if (fieldname !== 'file') throw wrongPart(fieldname, 'is a file; only the part named "file" may be one');
    name = part.filename ?? '';
    part.file.once('limit', () => part.file.destroy(tooLarge()));
    await upload.save(part.file);
    if (part.file.truncated) throw tooLarge();
  }
  return { name, fields: Object.fromEntries(fields) };
}

const wrongPart = (path: string, message: string): ServiceError => invalidRequest([{ path, message }]);

/** Whatever isn't this machine's disk failing is the form's fault. */
function explain(error: unknown): unknown {
  if (error instanceof ServiceError || (error as NodeJS.ErrnoException).syscall) return error;
  return wrongPart('form', 'is not complete, well-formed multipart/form-data');
}

/** The last part of a path, with no control or formatting characters. A long one keeps its end, for the extension. */
function safeName(name: string): string {
  const base = name.replace(/^.*[/\\]/s, '').replace(/[\p{Cc}\p{Cf}\p{Cs}]/gu, '_');
  return [...base].slice(-MAX_NAME_LENGTH).join('').replace(/^\.*$/, 'corpus');
}

/** Sets the headers of a download, and gives its body. */
export function download(
  reply: FastifyReply,
  file: { name: string; type: string; bytes: AsyncIterable<Uint8Array> },
): Readable {
  const name = safeName(file.name);
  const plain = name.replace(/[^\w .-]/gu, '_');
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  reply.type(file.type).header('content-disposition', `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`);
  return Readable.from(file.bytes, { objectMode: false });
}
