import { StandardFactory } from "@mortise/components";
import { HealthRestController } from "./controllers/health-controller";
import { HeartbeatRestController, StatusRestController } from "./controllers/info-controllers";
import { HttpEndpoint } from "./endpoint/http-endpoint";

/** Creates the endpoint, and the heartbeat, status and health controllers. */
export class DefaultHttpFactory extends StandardFactory {
  constructor() {
    super();
    this.registerKinds("endpoint", { http: HttpEndpoint });
    this.registerKinds("health-controller", { http: HealthRestController });
    for (const suffix of ["controller", "service"]) {
      this.registerKinds(`heartbeat-${suffix}`, { http: HeartbeatRestController });
      this.registerKinds(`status-${suffix}`, { http: StatusRestController });
    }
  }
}
