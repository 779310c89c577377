// Loading these costs more than the rest of a cold start, so each is loaded when first needed.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Handlebars from "@handlebars/parser";
import type * as Yaml from "js-yaml";

export const handlebars = () => require("@handlebars/parser") as typeof Handlebars;
export const yaml = () => require("js-yaml") as typeof Yaml;
