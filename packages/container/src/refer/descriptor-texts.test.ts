import { Container, Descriptor, ReferenceException } from "../index";
import { DescriptorTexts } from "./descriptor-texts";

test("a look-up by a text that was used before follows what is put and removed since", async () => {
  const container = new Container().add("app:part:a:first:1", { name: "first" });
  await container.open(null);
  const found = () => container.get("app:part:*:*:*").name;
  expect([found(), found()]).toEqual(["first", "first"]);
  await container._references.put(Descriptor.fromString("app:part:a:second:1"), { name: "second" });
  expect(found()).toBe("second");
  await container._references.put("app:part:*:*:*", { name: "stored under the text itself" });
  expect(found()).toBe("stored under the text itself");
  container._references.remove("app:part:*:*:*");
  container._references.removeAll(Descriptor.fromString("app:part:*:*:*"));
  expect(found).toThrow(ReferenceException);
  await container.close(null);
});

test("texts that keep coming push out the earlier ones in the end, and a long one is never kept", () => {
  const texts = new DescriptorTexts();
  const first = texts.locatorOf("a:b:c:first:1");
  expect(texts.locatorOf("a:b:c:first:1")).toBe(first);
  for (let count = 0; count < 17_000; count++) texts.locatorOf(`a:b:c:${count}:1`);
  expect(texts.locatorOf("a:b:c:first:1")).toBe(first);
  for (let count = 0; count < 17_000; count++) texts.locatorOf(`a:b:d:${count}:1`);
  expect(texts.locatorOf("a:b:c:first:1")).not.toBe(first);
  const long = `a:b:c:${"x".repeat(300)}:1`;
  expect(texts.locatorOf(long)).not.toBe(texts.locatorOf(long));
});
