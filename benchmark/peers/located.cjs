// What Mortise and Pip.Services run alike: parts that find each other by descriptor.
const { Part } = require("../parts.cjs");

exports.located = ({ Container, Descriptor, Factory }) => {
  const descriptorOf = (id) => new Descriptor("bench", "part", "default", `part${id}`, "1.0");

  class ConfiguredPart extends Part {
    needs = [];

    configure(config) {
      this.id = config.getAsInteger("id");
      this.needs = config.getAsNullableString("needs")?.split(",").map(descriptorOf) ?? [];
      if (config.getAsInteger("port") !== 8080) throw new Error("The template was not rendered");
    }

    setReferences(references) {
      this.uses = this.needs.map((need) => references.getOneRequired(need));
    }
  }

  function containerFrom(path) {
    const factory = new Factory();
    factory.registerAsType(new Descriptor("bench", "part", "default", "*", "1.0"), ConfiguredPart);
    const container = new Container("bench");
    container.addFactory(factory);
    container.readConfigFromFile(null, path, { LEVEL: "high" });
    return container;
  }

  function partsOf({ ids, needsOf, delay }) {
    const keys = ids.map(descriptorOf);
    class WiredPart extends Part {
      setReferences(references) {
        this.uses = needsOf(this.id).map((need) => references.getOneRequired(keys[need]));
      }
    }
    return { keys, parts: ids.map((id) => new WiredPart(id, null, delay)) };
  }

  /** The keys of the other two kinds of look-up. */
  const lookUps = (find) => ({
    find,
    wildcardOf: (id) => new Descriptor("*", "part", "*", `part${id}`, "*"),
    findAnew: (name) => find(new Descriptor("bench", "part", "default", name, "1.0")),
  });

  return { containerFrom, descriptorOf, partsOf, lookUps };
};
