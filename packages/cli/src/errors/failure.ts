export const EXIT = { ok: 0, fault: 1, badInput: 2, noPlan: 3, interrupted: 130 } as const;

/** An end that needs only its message, and no stack trace. */
export class Failure extends Error {
  override readonly name = "Failure";

  constructor(
    message: string,
    readonly status: number = EXIT.fault,
  ) {
    super(message);
  }
}
