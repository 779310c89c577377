// This is compiled and never run. If the tarball's types decayed to any, the directive would be unused, which is an error.
import { Module } from "@mortise/container";
import { postgres } from "postgres-module";

const { DB } = postgres<{ orders: { item: string } }>();

new Module("mistyped").provide("reader", {
  needs: { db: DB },
  // @ts-expect-error The database has no such table.
  create: ({ db }) => db.selectFrom("invoices"),
});
