import { jsonSlipAt, type Slip } from "../config/slips";

const STRING_OR_CHARACTER = /"(?:[^"\\\n]|\\.)*"|\S/g;

/** The first known slip outside a string, up to `end`. It is searched for, since JSON.parse does not always give a place. */
export function firstSlipIn(json: string, end: number): Slip | null {
  for (const { 0: token, index } of json.matchAll(STRING_OR_CHARACTER)) {
    if (index > end) break;
    const slip = token.startsWith('"') ? null : jsonSlipAt(json, index);
    if (slip) return slip;
  }
  return null;
}
