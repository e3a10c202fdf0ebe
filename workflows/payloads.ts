import { defaultPayloadConverter, type PayloadConverter } from '@temporalio/common';

/**
 * Anyone who can reach Temporal can send a signal. The SDK fails the workflow task on a payload that it can't decode,
 * and would do so for ever, as the signal stays in the history. Here it becomes a value that validation turns down.
 */
export const payloadConverter: PayloadConverter = {
  toPayload: (...args) => defaultPayloadConverter.toPayload(...args),
  fromPayload<Value>(...args: Parameters<PayloadConverter['fromPayload']>): Value {
    try {
      return defaultPayloadConverter.fromPayload(...args) as Value;
    } catch {
      return '(a payload that could not be decoded)' as Value;
    }
  },
};
