package org.wayout.importer.bimserver;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * A project as it was when it was read.
 *
 * @param serverSchema the server's name for its schema, such as ifc2x3tc1
 * @param lastRevisionOid -1 if it is empty
 * @param busy whether a check-in is under way
 */
public record Project(
    long oid,
    long parentOid,
    String name,
    String serverSchema,
    List<Long> revisionOids,
    long lastRevisionOid,
    boolean hasSubprojects,
    boolean busy) {
  static Project of(JsonNode json) {
    return new Project(
        json.path("oid").asLong(),
        json.path("parentId").asLong(-1),
        json.path("name").asText(),
        json.path("schema").asText(),
        json.path("revisions").valueStream().map(JsonNode::asLong).toList(),
        json.path("lastRevisionId").asLong(-1),
        !json.path("subProjects").isEmpty(),
        json.path("checkinInProgress").asLong() != 0);
  }

  /** The schema as IFC files name it, such as IFC2X3. */
  public String schema() {
    return ModelFile.family(serverSchema);
  }
}
