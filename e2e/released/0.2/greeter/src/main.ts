import { ProcessContainer } from "@mortise/container";
import { wire } from "./wiring.js";

const service = new ProcessContainer("greeter");
wire(service);
void service.run(process.argv);
