export { ConfigParams, type ConfigParamsLike, type IConfigurable, type IReconfigurable } from "./config/config-params";
export { NameResolver, OptionsResolver, OptionsResolver as OptionResolver } from "./config/resolvers";
export { type ConfigSchema, type SchemaIssue, type SchemaResult, type SettingIssue, Settings } from "./config/schema";
export { Secrets } from "./config/secrets";
export { SettingKeys } from "./config/setting-keys";
export type { CertainRule, RuleValues, RuleWithDefault, SettingRule } from "./config/setting-rule";
export { SettingRules } from "./config/setting-rules";

export { ArrayConverter, MapConverter, RecursiveMapConverter, type UntypedMap } from "./convert/collections";
export { DateTimeConverter } from "./convert/date-time";
export { JsonConverter } from "./convert/json";
export { DoubleConverter, FloatConverter, IntegerConverter, LongConverter } from "./convert/numbers";
export { BooleanConverter, StringConverter } from "./convert/scalars";
export { TypeCode, TypeConverter } from "./convert/type-converter";

export { AnyValue, AnyValueArray, AnyValueMap, type ICloneable } from "./data/any-values";
export { FilterParams } from "./data/filter-params";
export type { ValueGetters } from "./data/any-values";
export { IdGenerator, type IIdentifiable, type IStringIdentifiable } from "./data/ids";
export { DataPage, PagingParams, TokenizedDataPage, TokenizedPagingParams } from "./data/paging";
export { ProjectionParams } from "./data/projection-params";
export { SortField, SortParams } from "./data/sorting";
export { StringValueMap } from "./data/string-value-map";

export { ApplicationException, ErrorCategory, type TraceSource } from "./errors/application-exception";
export { describeError, type ErrorAccount, type Redact } from "./errors/describe-error";
export { ApplicationExceptionFactory, ErrorDescription, ErrorDescriptionFactory } from "./errors/error-description";
export {
  BadRequestException,
  ConfigException,
  ConflictException,
  ConnectionException,
  FileException,
  InternalException,
  InvalidStateException,
  InvocationException,
  NotFoundException,
  UnauthorizedException,
  UnknownException,
  UnsupportedException,
} from "./errors/exceptions";

export { MethodReflector, PropertyReflector } from "./reflect/members";
export { ModuleLoader } from "./reflect/module-loader";
export { ObjectReader, ObjectWriter } from "./reflect/objects";
export { RecursiveObjectReader, RecursiveObjectWriter } from "./reflect/recursive";
export { TypeDescriptor } from "./reflect/type-descriptor";
export { TypeMatcher } from "./reflect/type-matcher";
export { type Constructor, TypeReflector } from "./reflect/type-reflector";

export { isThenable } from "./thenable";
export { Timers } from "./timers";
export type { Untyped } from "./untyped";
