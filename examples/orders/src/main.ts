import "./drivers/tracing";
import { join, relative } from "node:path";
import { ProcessContainer } from "@mortise/container";
import { factory } from "./wiring";

const service = new ProcessContainer("orders", "Takes orders, and mails their receipts");
service.addFactory(factory);
service.setConfigPath(relative(".", join(__dirname, "../config/config.yml")));
void service.run(process.argv);
