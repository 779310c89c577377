export { Job } from "./job";
export { JobContext } from "./job-context";
