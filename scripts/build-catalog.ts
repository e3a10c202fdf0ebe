export async function buildCatalog(): Promise<void> {}
