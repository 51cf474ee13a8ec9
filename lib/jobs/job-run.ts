/** What an engine gives a job for one attempt. */
export interface JobRun {
  /** The same for every attempt at this run of the job. */
  key: string;
  /** The name of a lock that is held for as long as the process lives, if the whole attempt stays in one process. */
  presence?: string;
  /**
   * Runs one step. An engine may instead replay its remembered result, in another process, so the result must be
   * plain JSON and everything with an effect must happen inside a step.
   */
  step<T>(name: string, work: () => Promise<T>): Promise<T>;
}
