export * from "@mortise/commons";
export * from "@mortise/components";
export * from "@mortise/connect";
export * from "@mortise/logic";
export * from "@mortise/observability";

export { ComponentConfig } from "./config/component-config";
export { DefaultConfigFactory, DefaultConfigReaderFactory } from "./config/config-factories";
export { ConfigReader, type IConfigReader } from "./config/config-reader";
export { ContainerConfig } from "./config/container-config";
export { ContainerConfigReader } from "./config/container-config-reader";
export { FileConfigReader, JsonConfigReader, YamlConfigReader } from "./config/file-readers";
export { MemoryConfigReader } from "./config/memory-config-reader";

export { Container } from "./container";
export { DefaultContainerFactory, DefaultTestFactory } from "./default-container-factory";
export type { GraphFormat } from "./inspect/graph";
export type { LifecycleOptions } from "./calls/options";
export { type Problem, problemsOf } from "./problems/problem";
export type { Reason } from "./change/reasons";
export type { ReloadResult } from "./change/reload-result";

export { ProcessContainer, type ProcessOptions } from "./process/process-container";
export { Shutdown } from "./shutdown";

export { BuildReferencesDecorator } from "./refer/build-references-decorator";
export { ContainerReferences } from "./refer/container-references";
export { LinkReferencesDecorator } from "./refer/link-references-decorator";
export { ManagedReferences } from "./refer/managed-references";
export { ReferencesDecorator } from "./refer/references-decorator";
export { RunReferencesDecorator } from "./refer/run-references-decorator";
