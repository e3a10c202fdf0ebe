import type { CheckReader } from '../../../checks/types.js';

export const chineseChecks: CheckReader = {
  read: () => [],
  settingOf: () => ({ scope: null, part: null, condition: null, soft: false }),
  binds: () => false,
};
