/** How long after its deadline a job may take to stop by itself. */
const GRACE_MS = 400;
/** How long after a job begins Stop may have to wait, while the only plan is to make nothing. */
const FIRST_PLAN_MS = 1200;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Why a job did not finish by itself. */
export type EarlyEnd = "time-limit" | "interrupt" | "fault";

/**
 * Runs a job on a thread, and passes on its progress. When `ending` fires, it ends the thread even inside a solver
 * call, and rejects with the signal's reason. It rejects with anything else only for a fault or bad input.
 */
export type Transport<Progress, Answer> = (
  onProgress: (progress: Progress, sentAt?: number) => void,
  ending: AbortSignal,
) => Promise<Answer>;

/** How a kind of job makes an answer out of its last progress report. */
export interface Salvage<Progress, Answer> {
  hasPlan(progress: Progress): boolean;
  answer(progress: Progress, stoppedBy: EarlyEnd, secondsLater: number): Answer;
}

export interface Supervision<Progress, Answer> {
  /** A job without one has no answer but its last word. Ended early, it throws `EndedEarly`. */
  salvage?: Salvage<Progress, Answer>;
  /** As a `Date.now()` value. A function is given the time of the first report, for a clock that starts there. */
  deadline: number | ((began: number) => number);
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  onFault?: (error: Error) => void;
}

export class EndedEarly extends Error {
  constructor(readonly stoppedBy: EarlyEnd) {
    super(`The job was ended early, by ${stoppedBy}.`);
  }
}

/**
 * Holds a job to its deadline and to Stop. If it is ended or fails, its last report stands. So it is not ended
 * before its first report, and a fault before that is thrown.
 */
export async function supervise<Progress, Answer>(
  transport: Transport<Progress, Answer>,
  { salvage, deadline, signal, onProgress, onFault }: Supervision<Progress, Answer>,
): Promise<Answer> {
  const ending = new AbortController();
  let began = salvage ? undefined : Date.now();
  let last: { progress: Progress; sentAt: number } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isOver = false;

  const endWhenDue = (): void => {
    clearTimeout(timer);
    if (began === undefined) return;
    const awaitsPlan = last && salvage && !salvage.hasPlan(last.progress);
    const stopAt = signal?.aborted ? began + (awaitsPlan ? FIRST_PLAN_MS : 0) : Infinity;
    const due = typeof deadline === "number" ? deadline : deadline(began);
    // When start-up has used up a short limit, the job still gets its grace to make a first plan.
    const wait = Math.min(stopAt, Math.max(due, began) + GRACE_MS) - Date.now();
    if (wait > 0) timer = setTimeout(endWhenDue, Math.min(wait, LONGEST_TIMER_MS));
    else ending.abort(new EndedEarly(signal?.aborted ? "interrupt" : "time-limit"));
  };
  const take = (progress: Progress, sentAt = Date.now()): void => {
    if (isOver) return;
    began ??= sentAt;
    last = { progress, sentAt };
    try {
      onProgress?.(progress);
      endWhenDue();
    } catch (error) {
      // The caller's own error is no fault of the job's, so it is thrown and nothing is salvaged.
      last = undefined;
      isOver = true;
      ending.abort(error);
    }
  };

  signal?.addEventListener("abort", endWhenDue);
  try {
    const running = transport(take, ending.signal);
    endWhenDue();
    const answer = await running;
    if (isOver) throw ending.signal.reason;
    return answer;
  } catch (thrown) {
    const error = thrown as Error;
    // Known by its name, since it may have crossed from another thread.
    if (!last || !salvage || error.name === "InputError") throw error;
    const stoppedBy = error instanceof EndedEarly ? error.stoppedBy : "fault";
    if (stoppedBy === "fault") onFault?.(error);
    return salvage.answer(last.progress, stoppedBy, (Date.now() - last.sentAt) / 1000);
  } finally {
    isOver = true;
    clearTimeout(timer);
    signal?.removeEventListener("abort", endWhenDue);
    // Ends whatever the job handed to other threads.
    ending.abort();
  }
}
