import { StandardFactory } from "@mortise/components";
import { type HttpOptions, serverOptionsOf } from "./settings/server-options";
import { HealthRestController } from "./controllers/health-controller";
import { HeartbeatRestController, StatusRestController } from "./controllers/info-controllers";
import { HttpEndpoint } from "./endpoint/http-endpoint";

/** Creates the endpoint, and the heartbeat, status and health controllers. */
export class DefaultHttpFactory extends StandardFactory {
  /** The options are those of every endpoint that it creates. */
  constructor(options: HttpOptions | null = null) {
    super();
    const Endpoint = HttpEndpoint.bind(null, { fastify: serverOptionsOf(options) });
    this.registerKinds("endpoint", { http: Endpoint, "own-http": Endpoint });
    this.registerKinds("health-controller", { http: HealthRestController });
    for (const suffix of ["controller", "service"]) {
      this.registerKinds(`heartbeat-${suffix}`, { http: HeartbeatRestController });
      this.registerKinds(`status-${suffix}`, { http: StatusRestController });
    }
  }
}
