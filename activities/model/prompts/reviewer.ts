export const REVIEWER_PROMPT = `You are the reviewer in sayso. Add the negative and vague constraints that the scan missed, and dismiss the spans that are not constraints.`;
