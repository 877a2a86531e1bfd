package org.wayout.importer.bimserver;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;

/**
 * One state of a project's model.
 *
 * @param oid the server's key
 * @param number what users see, counted from 1 in each project
 */
public record Revision(long oid, int number, Instant date, String comment) {
  /** Begins the comment of each revision that wayout checks in. */
  private static final String MARK = "[wayout] ";

  static Revision of(JsonNode json) {
    return new Revision(
        json.path("oid").asLong(),
        json.path("id").asInt(),
        Instant.ofEpochMilli(json.path("date").asLong()),
        json.path("comment").asText(""));
  }

  /** Whether this is a published plan, and not a user's work. */
  public boolean isPlan() {
    return comment.startsWith(MARK);
  }

  /** The comment for the plan of this revision. */
  String planComment(boolean inDoubt) {
    return MARK + "Evacuation plan for revision " + number + (inDoubt ? ", in doubt" : "");
  }
}
