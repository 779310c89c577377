import { DefaultAdminFactory } from "@mortise/admin";
import { DefaultContainerFactory } from "@mortise/container";
import { DefaultHttpFactory } from "@mortise/http";
import { DefaultOpenTelemetryFactory } from "@mortise/opentelemetry";
import { DefaultPinoFactory } from "@mortise/pino";
import { DefaultPrometheusFactory } from "@mortise/prometheus";
import { DefaultRedisFactory } from "@mortise/redis";

/** Creates every standard component of every package. */
export const standardFactory = () =>
  new DefaultContainerFactory(
    new DefaultAdminFactory(),
    new DefaultHttpFactory(),
    new DefaultOpenTelemetryFactory(),
    new DefaultPinoFactory(),
    new DefaultPrometheusFactory(),
    new DefaultRedisFactory(),
  );
