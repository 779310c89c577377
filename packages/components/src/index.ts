export {
  ConfigParams,
  type ConfigSchema,
  type IConfigurable,
  type IReconfigurable,
  NameResolver,
  OptionResolver,
  OptionsResolver,
  SettingRules,
  Settings,
} from "@mortise/commons";

export type { CommandOptions } from "./build/command";
export { CompositeFactory } from "./build/composite-factory";
export type { Decoration, DecoratorOptions } from "./build/decoration";
export { CreateException, Factory, type IFactory } from "./build/factory";
export { Module, type RoleParts } from "./build/module";
export { Need, type NeedOf, type ValueOf } from "./build/need";
export { ObjectConfigurer, type ObjectConfigurerOptions } from "./build/object-configurer";
export type { FactoryOutline, ModuleOutline, Registration } from "./build/outline";
export {
  checkNamedCalls,
  type NamedCalls,
  type Needs,
  type NeedsFor,
  type Provided,
  type Provider,
  type ProviderOptions,
  type Recipe,
  type ScopedDescriptor,
  type ScopedOnly,
  type ScopedProviderOptions,
  type ValuesOf,
} from "./build/provider";
export { Site } from "./build/site";
export { StandardFactory } from "./build/standard-factory";

export {
  Context,
  type ContextLike,
  ContextResolver,
  type IContext,
  type IHealthCheck,
  type IRollout,
  type IServiceState,
} from "./context/context";
export { ContextInfo, ContextInfo as ContainerInfo, DefaultContextFactory } from "./context/context-info";
export { phaseEnded } from "./context/phases";

export { DependencyResolver } from "./refer/dependency-resolver";
export { Descriptor, type DescriptorField, type DescriptorLike, type Locator } from "./refer/descriptor";
export { describeLocator } from "./refer/locators";
export { type Place, Places } from "./refer/places";
export { type IReferenceable, type IUnreferenceable, type IWorkKeeper, Referencer } from "./refer/referencer";
export { type IReferences, Reference, ReferenceException, References } from "./refer/references";

export type {
  ComponentDescription,
  ComponentState,
  FailureDescription,
  ServiceDescription,
  SettingDescription,
  TransitionDescription,
  WaitDescription,
} from "./run/description";
export type { ComponentPhase, LifecycleEvent, LifecycleListener } from "./run/events";
export { FixedRateTimer } from "./run/fixed-rate-timer";
export { Cleaner, Closer, Executor, Notifier, Opener } from "./run/helpers";
export type {
  ICleanable,
  IClosable,
  IExecutable,
  IFileReader,
  ILiveReconfigurable,
  INotifiable,
  IOpenable,
  IParameterized,
  IPausable,
  IReadyAware,
  ISwitchAware,
} from "./run/lifecycle";
export { Parameters } from "./run/parameters";
export { TrackedCall } from "./run/tracked-call";

export { type IEarlierScopes, type IScoped, Scope, ScopeKey, type ScopeOptions } from "./scope/scope";
