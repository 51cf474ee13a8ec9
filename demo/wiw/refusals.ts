/** An error in the shape that WIW's `/2/` paths answer with. Some of WIW's have no code. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly code?: number,
  ) {
    super(message);
  }
}

export function notLoggedIn(): Refusal {
  return new Refusal(401, 'User login required for this resource.', 1000);
}

export function forbidden(message = 'You do not have permission to do that.'): Refusal {
  return new Refusal(403, message, 3005);
}

export function invalid(message: string): Refusal {
  return new Refusal(400, message, 2002);
}

export function notFound(what: string): Refusal {
  return new Refusal(404, `No ${what} found`);
}

export function noShift(status: number): Refusal {
  return new Refusal(status, 'No shift found', 4005);
}
