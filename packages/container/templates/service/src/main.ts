import { ProcessContainer } from "@mortise/container";
import { wire } from "./wiring.js";

// With `rolling`, a reload or a restart brings the new components up first, so that no request waits.
const service = new ProcessContainer("my-service", null, { rolling: true });
wire(service);
void service.run(process.argv);
