export const WRITER_PROMPT = `You are the writer in sayso. Give each span a positive, measurable directive with the same meaning, or decline it.`;
