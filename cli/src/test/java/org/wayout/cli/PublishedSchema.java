package org.wayout.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** One of the files in {@code schemas}. */
record PublishedSchema(String name) {
  private static final String BASE = "https://schemas.invalid/";
  private static final Path FOLDER = Path.of("../schemas");

  /** Gives the validator the files, with a field that they do not describe made an error. */
  private static final SchemaRegistry STRICT =
      SchemaRegistry.withDefaultDialect(
          SpecificationVersion.DRAFT_7,
          registry ->
              registry.schemas(
                  (String address) ->
                      address.startsWith(BASE)
                          ? closed(read(address.substring(BASE.length()))).toString()
                          : null));

  JsonNode json() {
    return read(name + ".schema.json");
  }

  List<?> faults(JsonNode result) {
    return schema().validate(result);
  }

  List<?> faults(String yaml) {
    return schema().validate(yaml, InputFormat.YAML);
  }

  /** How the file itself breaks the rules for schemas. */
  List<?> ownFaults() {
    return STRICT.getSchema(SchemaLocation.of(json().get("$schema").asText())).validate(json());
  }

  private Schema schema() {
    return STRICT.getSchema(SchemaLocation.of(BASE + name + ".schema.json"));
  }

  private static JsonNode closed(JsonNode schema) {
    schema.forEach(PublishedSchema::closed);
    if (schema instanceof ObjectNode object && object.has("properties")) {
      object.put("additionalProperties", false);
    }
    return schema;
  }

  private static JsonNode read(String file) {
    try {
      return new ObjectMapper().readTree(FOLDER.resolve(file).toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
