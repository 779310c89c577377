import fc from "fast-check";
import { cronSchedule, intervalSchedule } from "./schedule";

function timesOf(schedule, from, count) {
  let time = Date.parse(from);
  return Array.from({ length: count }, () => new Date((time = schedule.after(time))).toISOString().slice(5, 16));
}

// In 2027, Berlin's clocks go from 02:00 to 03:00 on 28 March, and from 03:00 to 02:00 on 31 October, both at 01:00 UTC.
test.each([
  ["a fixed time in the gap runs when it ends", "30 2 * * *", "03-27T00:00", "03-27T01:30 03-28T01:00 03-29T00:30"],
  ["a fixed time that comes twice runs once", "30 2 * * *", "10-30T00:00", "10-30T00:30 10-31T00:30 11-01T01:30"],
  ["a step goes on through the gap", "*/30 * * * *", "03-28T00:10", "03-28T00:30 03-28T01:00 03-28T01:30"],
  ["a step runs in both passes of an hour", "30 * * * *", "10-31T00:00", "10-31T00:30 10-31T01:30 10-31T02:30"],
  ["a listed time in the gap is left out", "30 2,14 * * *", "03-27T13:00", "03-27T13:30 03-28T12:30 03-29T00:30"],
  ["a listed time that comes twice runs twice", "30 2,14 * * *", "10-31T00:00", "10-31T00:30 10-31T01:30 10-31T13:30"],
])("when the clocks change, %s", (_rule, expression, from, expected) => {
  expect(timesOf(cronSchedule(expression, "Europe/Berlin"), `2027-${from}Z`, 3).join(" ")).toBe(expected);
});

test("an interval is counted from 1970, whenever it is asked", () => {
  expect(timesOf(intervalSchedule(6 * 3_600_000), "2027-01-01T07:13Z", 2)).toEqual(["01-01T12:00", "01-01T18:00"]);
});

test("a replica that looks back finds the time that another one waited for", () => {
  const zones = ["UTC", "Europe/Berlin", "America/New_York", "Australia/Lord_Howe"];
  const expressions = ["30 2 * * *", "*/20 * * * *", "15 1,2 * * *", "*/7 * * * * *", "0 0 L * *", "0 2 * * SUN"];
  const schedules = [
    ...zones.flatMap((zone) => expressions.map((expression) => cronSchedule(expression, zone))),
    ...[1, 999, 2_592_000_000].map(intervalSchedule),
  ];
  const changes = ["03-28T01", "10-31T01", "03-14T07", "11-07T06", "04-03T15", "10-02T15"];
  const nearChange = fc
    .tuple(fc.constantFrom(...changes), fc.integer({ min: -7_200_000, max: 7_200_000 }))
    .map(([hour, offset]) => Date.parse(`2027-${hour}:00Z`) + offset);
  fc.assert(
    fc.property(fc.constantFrom(...schedules), nearChange, fc.nat(), (schedule, time, delay) => {
      const due = schedule.after(time);
      const following = schedule.after(due);
      expect([due > time, following > due, schedule.after(due - 1)]).toEqual([true, true, due]);
      const later = [due, due + (delay % (following - due)), following - 1];
      expect(later.map((one) => schedule.upTo(one))).toEqual([due, due, due]);
    }),
  );
});
