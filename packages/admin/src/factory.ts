import { StandardFactory } from "@mortise/components";
import { AdminRestController } from "./admin-controller";

/** Creates `admin-controller:http`. */
export class DefaultAdminFactory extends StandardFactory {
  constructor() {
    super();
    this.registerKinds("admin-controller", { http: AdminRestController });
  }
}
