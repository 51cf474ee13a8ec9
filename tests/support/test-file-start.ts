/** When the present test file began. A worker keeps its modules from one file to the next, so each file sets it anew. */
export const testFileStart = { at: Date.now() };
