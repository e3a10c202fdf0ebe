import { InputError } from '../schemas/errors.js';
import { describeSize } from '../schemas/sizes.js';

const MIB = 1024 * 1024;

export const MAX_FILE_BYTES = 2048 * MIB;
/** Every command but `batch` holds a file whole. */
export const MAX_HELD_BYTES = 64 * MIB;
/** YAML and TOML are parsed whole, and a syntax tree takes many times the file's size. */
export const MAX_YAML_BYTES = 8 * MIB;
/** A larger source file is generated or bundled, and takes seconds to parse. */
export const MAX_CODE_BYTES = 2 * MIB;
/** A workbook is unpacked whole. A `.gz` is streamed, and may unpack to as much as any file may hold. */
export const MAX_WORKBOOK_BYTES = 256 * MIB;
/** In UTF-16 units, which is bytes for ASCII. */
export const MAX_RECORD_LENGTH = 16 * MIB;
export const MAX_DEPTH = 100;
/** With every alias expanded. */
export const MAX_YAML_VALUES = 5_000_000;

export const tooLarge = (name: string, maxBytes: number): InputError =>
  new InputError(`${name}: larger than the limit of ${describeSize(maxBytes)}; split it into smaller files`);

export const unpacksTooLarge = (name: string, maxBytes: number): InputError =>
  new InputError(`${name}: unpacks to more than the limit of ${describeSize(maxBytes)}; split it into smaller files`);

export const recordTooLarge = (where: string): InputError =>
  new InputError(
    `${where}: this record is larger than the limit of ${describeSize(MAX_RECORD_LENGTH)}; ` +
      'check it for an unclosed quote or bracket, or split it into smaller records',
  );

export const tooDeep = (where: string): InputError =>
  new InputError(`${where}: values are nested deeper than the limit of ${MAX_DEPTH} levels; flatten this record`);
