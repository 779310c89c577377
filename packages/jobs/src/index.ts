export { Job } from "./job";
export { JobContext } from "./job-context";
export { jobOf } from "./job-of";
