export { AdminRestController } from "./admin-controller";
export { DefaultAdminFactory } from "./factory";
