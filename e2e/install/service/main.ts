import { ProcessContainer } from "@mortise/container";
import { wire } from "./wiring.ts";

void wire(new ProcessContainer("app")).run(process.argv);
