import type { Log } from "../log";

export interface Mail {
  to: string;
  text: string;
}

export interface Mailer {
  send(mail: Mail): Promise<void>;
}

/** Writes each mail to the log, so that the example needs no mail server. */
export class LogMailer implements Mailer {
  constructor(private readonly log: Log) {}

  async send({ to, text }: Mail): Promise<void> {
    this.log.info(null, "Mail to %s: %s", to, text);
  }
}
