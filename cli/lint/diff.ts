/** A unified diff between two named texts. */
export async function unifiedDiff(
  names: [before: string, after: string],
  before: string,
  after: string,
): Promise<string> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import('diff');
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(...names, before, after, undefined, undefined, options);
}
