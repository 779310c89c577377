import type { Member, Note } from "./member";

export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** For each member, those that use it. */
export function usersIn(
  members: Iterable<Member>,
  counts: (note: Note) => boolean = () => true,
): Map<Member, Member[]> {
  const users = new Map<Member, Member[]>();
  for (const user of members) user.eachUse((used, note) => counts(note) && addTo(users, used, user));
  return users;
}
