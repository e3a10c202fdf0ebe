export const EXPORT_FORMATS = ['promptfoo', 'constraints', 'must', 'harness', 'ears'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
