import { ProcessContainer } from "@mortise/container";
import * as store from "./store.ts";
import { wire } from "./wiring.ts";

void wire(new ProcessContainer("app", null, { modules: { "./store.ts": store } })).run(process.argv);
