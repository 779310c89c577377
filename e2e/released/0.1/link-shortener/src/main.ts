import { join, relative } from "node:path";
import { Descriptor, Factory, ProcessContainer } from "@mortise/container";
import { DefaultHttpFactory } from "@mortise/http";
import { DefaultRedisFactory } from "@mortise/redis";
import { LinkController } from "./link-controller";
import { LINK_SERVICE, LinkService } from "./link-service";
import { FilePersistence, MemoryPersistence, persistenceOf, SharedPersistence } from "./persistence";

const factory = new Factory();
factory.registerAsType(persistenceOf("memory"), MemoryPersistence);
factory.registerAsType(persistenceOf("file"), FilePersistence);
factory.registerAsType(persistenceOf("shared"), SharedPersistence);
factory.registerAsType(LINK_SERVICE, LinkService);
factory.registerAsType(Descriptor.fromString("shortener:controller:http:*:1.0"), LinkController);

const service = new ProcessContainer("link-shortener", "Turns long links into short ones");
service.addFactory(factory);
service.addFactory(new DefaultHttpFactory());
service.addFactory(new DefaultRedisFactory());
service.setConfigPath(relative(".", join(__dirname, "../config/config.yml")));
void service.run(process.argv);
