#!/usr/bin/env node
// From Node 22.8 on, later starts then skip most of the compiling. A folder that cannot be written to is no error.
require("node:module").enableCompileCache?.();
require("../dist/cli.js");
