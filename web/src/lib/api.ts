import type { Text } from "../protocol";
import { say, t } from "./i18n";

export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export interface RefusalBody {
  error: { code: string; text: Text };
}

export const refusalFrom = ({ error }: RefusalBody) => new Refusal(error.code, say(error.text));
export const unreachable = () =>
  new Refusal("offline", t("The server cannot be reached. Check your connection and try again."));

interface Options {
  method?: string;
  body?: object;
  token?: string;
}

/** A GET, or a POST if there is a body. A file is sent as it is. */
export async function api<Answer = unknown>(path: string, { method, body, token }: Options = {}): Promise<Answer> {
  let answer: Answer | RefusalBody;
  try {
    const response = await fetch(`/api${path}`, {
      method: method ?? (body ? "POST" : "GET"),
      body: body instanceof Blob ? body : body && JSON.stringify(body),
      headers: {
        "Content-Type": body instanceof Blob ? "application/octet-stream" : "application/json",
        ...(token && { Authorization: `Bearer ${token}` }),
      },
    });
    answer = await response.json();
  } catch {
    throw unreachable();
  }
  if (answer && typeof answer === "object" && "error" in answer) throw refusalFrom(answer as RefusalBody);
  return answer as Answer;
}

/** Refuses before the upload, since a server that hangs up halfway looks like a lost connection. */
export function atMost(megabytes: number, file: File): File {
  if (file.size > megabytes * 1e6)
    throw new Refusal("too_large", t("This file is larger than {most} MB.", { most: megabytes }));
  return file;
}
