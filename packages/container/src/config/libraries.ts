// Loading these is a large part of a cold start, so each is loaded when first needed.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Diagnostics from "node:diagnostics_channel";
import type * as Handlebars from "@handlebars/parser";
import type * as Yaml from "js-yaml";

export const diagnostics = () => require("node:diagnostics_channel") as typeof Diagnostics;
export const handlebars = () => require("@handlebars/parser") as typeof Handlebars;
export const yaml = () => require("js-yaml") as typeof Yaml;
