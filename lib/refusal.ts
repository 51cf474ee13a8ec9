/** An expected "no": a stable code, and one sentence for the person who asked. */
export interface Refusal<Code extends string = string> {
  refused: Code;
  message: string;
}

/** Makes the function that turns a feature's codes into refusals. */
export function refuser<Code extends string>(sentences: Record<Code, string>): (code: Code) => Refusal<Code> {
  return (code) => ({ refused: code, message: sentences[code] });
}

export function isRefusal(result: unknown): result is Refusal {
  return typeof result === 'object' && result !== null && 'refused' in result;
}

/** For a step that was checked beforehand, under the same locks. Throwing rolls back the steps before it. */
export function mustSucceed<T>(result: T): Exclude<T, Refusal> {
  if (isRefusal(result)) throw new Error(`A step that had been checked was refused: ${result.refused}`);

  return result as Exclude<T, Refusal>;
}
