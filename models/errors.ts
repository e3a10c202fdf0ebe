export type ModelErrorKind = 'rate_limit' | 'unavailable' | 'timeout' | 'bad_request' | 'auth' | 'spend_cap';

const RETRYABLE_KINDS: ModelErrorKind[] = ['rate_limit', 'unavailable', 'timeout'];

/** A call that gave no reply. It has no `cause`, because an SDK's errors can hold the key. */
export class ModelError extends Error {
  override name = 'ModelError';
  readonly kind: ModelErrorKind;
  readonly retryable: boolean;
  /** `account` when every other call would fail in the same way; `submission` when a whole batch of calls did. */
  readonly scope: 'request' | 'submission' | 'account';
  readonly status: number | null;
  readonly retryAfterMs: number | null;
  /** The API may have done the work, although its answer never arrived. */
  readonly mayBeBilled: boolean;

  constructor(
    kind: ModelErrorKind,
    message: string,
    details: Partial<Pick<ModelError, 'scope' | 'status' | 'retryAfterMs' | 'mayBeBilled'>> = {},
  ) {
    super(message);
    this.kind = kind;
    this.retryable = RETRYABLE_KINDS.includes(kind);
    this.scope = details.scope ?? 'request';
    this.status = details.status ?? null;
    this.retryAfterMs = details.retryAfterMs ?? null;
    this.mayBeBilled = details.mayBeBilled ?? false;
  }
}
