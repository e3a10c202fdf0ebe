const WORDS =
  /prompt|instruction|backstory|preamble|sys(?:tem)?_?(?:m(?:essage|sg)|role|template|content|text)|\bsystem["']?\s*[=:,]|\brole["']?\s*[=:]|(?:human|user)_?message|llm|print_response|generate_?content|\b(?:agent|model|chain)\.\w+\(|you(?: are|'re) (?:an?|the) |act as an? |your (?:task|job|goal|role) is|sayso: ?prompt|你是|你的任务|扮演|提示词/i;

/** A file with none of the words that lead to a prompt is not worth parsing. */
export const mayHoldPrompt = (source: string, name: string): boolean =>
  /prompt|instruction/i.test(name) || WORDS.test(source);
