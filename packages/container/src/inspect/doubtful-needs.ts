import { Descriptor } from "@mortise/components";
import type { Composition } from "../composition/composition";
import { usersIn } from "../composition/graphs";
import { foundBy, type Member, type Note, type Wanted } from "../composition/member";
import { methodOf } from "../composition/named-calls";
import { inBrackets } from "../problems/code-place";
import { quoted } from "../problems/failures";
import type { Problem } from "../problems/problem";
import { isStandIn } from "./stand-in";
import { placeOfMember, warning } from "./wiring-warnings";

/** Nobody reads a longer list. */
const MAX_CANDIDATES = 5;

const isNamedDefault = ({ locator }: Member) => Descriptor.from(locator)?.getName() === "default";
const likeliestOf = (rivals: readonly Member[]) => (rivals.find(isNamedDefault) ?? rivals[0]) as Member;
const mention = ({ base }: Member) => `"${base.name}"${inBrackets(placeOfMember(base))}`;

/** Null unless the choice between the matches is left to their order. */
function rivalsOf(asker: Member, winner: Member, locator: unknown, composition: Composition): Member[] | null {
  if (composition.store.getOptional(locator).length < 2) return null;
  // What is put or created on demand comes later than the choice, and a stand-in is there for a mistake that was reported.
  const isCandidate = (one: Member) => one.source === "entry" || one.source === "code";
  const others = new Set(
    composition
      .membersFound("many", locator)
      .filter((one) => one !== winner && isCandidate(one) && !asker.isFoundAs(one)),
  );
  return others.size === 0 || (isNamedDefault(winner) && ![...others].some(isNamedDefault)) ? null : [...others];
}

function ambiguity(asker: Member, what: string, winner: Member, rivals: readonly Member[], hint: string): Problem[] {
  const more = rivals.length > MAX_CANDIDATES ? ` or ${rivals.length - MAX_CANDIDATES} more` : "";
  const passedOver = rivals.slice(0, MAX_CANDIDATES).map(mention).join(" or ") + more;
  const message = `${quoted(asker)} needs ${what}, which matches several. It gets ${mention(winner)}, since that comes last, and not ${passedOver}`;
  return warning("AMBIGUOUS_NEED", message, hint, placeOfMember(asker));
}

const redirection = (name: string, to: Member) =>
  `Name the one that it should get in its entry, as in: dependencies: { ${name}: "${to.base.name}" }`;

const descriptorOf = ({ need, redirected }: Wanted) => redirected?.[0]?.descriptor ?? need.descriptor;

/** Most services have no such need. Many needs share a descriptor, which is looked up once. */
function hasNeedWithSeveralMatches({ providers, store }: Composition): boolean {
  const descriptors = new Set<Descriptor | null>();
  for (const member of providers)
    for (const wanted of member.wanted ?? []) if (wanted.need.kind !== "all") descriptors.add(descriptorOf(wanted));
  return [...descriptors].some((descriptor) => descriptor !== null && store.getOptional(descriptor).length > 1);
}

function ambiguousNeedsOf(member: Member, composition: Composition): Problem[] {
  return (member.wanted ?? []).flatMap((wanted) => {
    const { name, need } = wanted;
    const [winner, descriptor] = [wanted.found[0], descriptorOf(wanted)];
    const rivals =
      winner && descriptor && need.kind !== "all" ? rivalsOf(member, winner, descriptor, composition) : null;
    if (!winner || rivals === null) return [];
    const meant = likeliestOf(rivals);
    const takesRedirection = member.provider?.kind !== "class" && !member.wrapping;
    const hint = takesRedirection
      ? redirection(name, meant)
      : `Name the one that it should get, with this as ${name}: Descriptor.fromString("${meant.base.name}")`;
    return ambiguity(member, `"${String(descriptor)}" as ${name}`, winner, rivals, hint);
  });
}

const isEndpointLookUp = ({ kind, locator, step }: Note) =>
  kind === "one" && step === "link" && Descriptor.from(locator)?.getType() === "endpoint";

/** A controller is told from others that look an endpoint up by its method `register`. */
function ambiguousEndpointOf(member: Member, composition: Composition): Problem[] {
  const note =
    member.methods === null && methodOf(member.component, "register") ? member.notes.find(isEndpointLookUp) : undefined;
  const [winner] = note ? foundBy(note) : [];
  const rivals = winner ? rivalsOf(member, winner, note?.locator, composition) : null;
  if (!winner || rivals === null) return [];
  return ambiguity(member, "an endpoint", winner, rivals, redirection("endpoint", likeliestOf(rivals)));
}

/** The single needs and the endpoints that the order of the entries has chosen. */
export function ambiguousNeeds(composition: Composition): Problem[] {
  const suspects = hasNeedWithSeveralMatches(composition) ? [...composition.providers] : [];
  const found = suspects.flatMap((member) => ambiguousNeedsOf(member, composition));
  if (composition.store.getOptional(new Descriptor("*", "endpoint", "*", "*", "*")).length < 2) return found;
  return [...found, ...[...composition.members].flatMap((member) => ambiguousEndpointOf(member, composition))];
}

/** An endpoint, a controller, a plugin and a job say whether they run their work in scopes. Null for any other. */
export function opensScopes({ methods, component }: Member): boolean | null {
  const says = methods === null && !isStandIn(component) ? methodOf(component, "opensScopes")?.call(component) : null;
  return typeof says === "boolean" ? says : null;
}

/** One that has a `Work` runs its messages in scopes of their own. */
const runsOwnWork = ({ wanted }: Member) => wanted?.some(({ need }) => need.kind === "references") ?? false;

/** The controllers and jobs that need a scoped value, directly or through others, and run in no scope. */
export function missingScopes(composition: Composition): Problem[] {
  /** For each member that leads to a scoped provider, the next on the way. */
  const towardsScoped = new Map<Member, Member | null>();
  for (const member of composition.providers) if (member.provider?.kind === "scoped") towardsScoped.set(member, null);
  if (towardsScoped.size === 0) return [];
  const users = usersIn(
    composition.members,
    ({ kind, step }) => kind === "one" || kind === "wrap" || (kind === "many" && step === "create"),
  );
  const unscoped: Member[] = [];
  for (const member of towardsScoped.keys()) {
    const says = opensScopes(member);
    if (says === false) unscoped.push(member);
    // A logger that reads the scope must do without one anyway.
    if (says !== null || runsOwnWork(member) || composition.observers.has(member.base)) continue;
    for (const user of users.get(member) ?? []) if (!towardsScoped.has(user)) towardsScoped.set(user, member);
  }
  return unscoped.flatMap((member) => {
    const path: Member[] = [];
    for (let next = towardsScoped.get(member); next; next = towardsScoped.get(next)) path.push(next);
    const [scoped, others] = [path.pop() as Member, [...new Set(path.map(({ base }) => `"${base.name}"`))]];
    const endpoint = member.uses.map(({ base }) => base).find((used) => opensScopes(used) === false);
    const through = others.length > 0 ? `, through ${others.join(" and ")}` : "";
    const message = `${quoted(member)} needs the scoped value ${mention(scoped)}${through}, but ${endpoint ? "its endpoint" : "it"} opens no scope`;
    const hint = `Add to ${endpoint ? `the entry of ${mention(endpoint)}` : "its entry"}: options: { scope: true }`;
    return warning("NO_SCOPE", message, hint, placeOfMember(member));
  });
}
