import { valueOf, variablesIn } from '../../compiler/verify/trial/template.js';
import { promptProblem } from '../../schemas/prompt.js';
import type { TrialInput, TrialPlan, TrialRequest } from '../../schemas/trial.js';
import { TRIAL_LIMITS } from '../../schemas/vocabulary.js';
import { listNames } from '../../sources/fields.js';
import type { InputRecord } from '../../sources/inputs.js';
import { invalidRequest } from '../errors.js';

const MESSAGE_FIELD = 'input';

/** A record's values as text, by their dotted paths. A list or an object is its JSON, and null is no value. */
function fieldsOf(record: object, prefix = ''): [string, string][] {
  return Object.entries(record).flatMap(([key, value]: [string, unknown]): [string, string][] => {
    if (value === null || value === undefined) return [];
    const own: [string, string] = [prefix + key, typeof value === 'string' ? value : JSON.stringify(value)];
    return typeof value === 'object' ? [own, ...fieldsOf(value, `${prefix}${key}.`)] : [own];
  });
}

const knownFields = (fields: TrialInput['fields']): string =>
  Object.keys(fields).length > 0 ? `its fields are ${listNames(Object.keys(fields))}` : 'it has no fields';

/** A message that stands alone, as in a list of strings, is also the value of `{{input}}`. */
export function inputOf({ place, message, record }: InputRecord): TrialInput {
  const fields = typeof record === 'object' && record ? fieldsOf(record) : [[MESSAGE_FIELD, message] as const];
  return { place, message, fields: Object.fromEntries(fields) };
}

/** The inputs of a request, each a message or a record that holds one. */
export function inputsOf({ inputs, field = MESSAGE_FIELD }: Pick<TrialRequest, 'inputs' | 'field'>): TrialInput[] {
  return inputs.map((record, index) => {
    const place = `inputs[${index}]`;
    if (typeof record === 'string') return inputOf({ place, message: record, record });
    const fields = Object.fromEntries(fieldsOf(record));
    if (!Object.hasOwn(fields, field)) throw invalidRequest(`${place}: no field "${field}"; ${knownFields(fields)}`);
    return { place, message: fields[field]!, fields };
  });
}

/** Refuses inputs that can't be sent, or that leave a variable of either prompt unfilled. */
export function requireInputs(inputs: TrialInput[], prompts: TrialPlan['prompts']): void {
  if (inputs.length === 0) throw invalidRequest('a trial needs at least one input');
  if (inputs.length > TRIAL_LIMITS.inputs)
    throw invalidRequest(`a trial takes up to ${TRIAL_LIMITS.inputs} inputs; draw a sample`);
  const required = Object.values(prompts)
    .flatMap(variablesIn)
    .filter((variable) => variable.required);
  const logic = required.find(({ name }) => name === null);
  if (logic)
    throw invalidRequest(
      `a trial fills in plain variables, and can't work out ${logic.written}; render that part of the prompt first`,
    );
  for (const { place, message, fields } of inputs) {
    const problem = promptProblem(message);
    if (problem) throw invalidRequest(`${place}: ${problem.message.replace('the prompt', 'the message')}`);
    const unfilled = required.find((variable) => valueOf(variable, fields) === undefined);
    if (unfilled)
      throw invalidRequest(
        `${place}: no field "${unfilled.name}" for the prompt's ${unfilled.written}; ${knownFields(fields)}`,
      );
  }
}
