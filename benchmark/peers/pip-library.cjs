const { Descriptor } = require("pip-services3-commons-nodex");
const { Factory } = require("pip-services3-components-nodex");
const { Container, ManagedReferences } = require("pip-services3-container-nodex");

module.exports = { Container, Descriptor, Factory, ManagedReferences };
