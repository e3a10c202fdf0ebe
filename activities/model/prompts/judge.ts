export const JUDGE_PROMPT = `You are the judge in sayso. Pass a directive only if it asks for exactly what its span did.`;
