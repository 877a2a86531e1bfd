package org.wayout.plugin.output.text;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wayout.importer.bimserver.Catalogue;
import org.wayout.importer.bimserver.Project;
import org.wayout.importer.bimserver.Revision;

/** Writes a server's projects and revisions. */
public final class ProjectList {
  private ProjectList() {}

  public static String summary(Catalogue catalogue) {
    List<String> lines = new ArrayList<>();
    for (Project project : catalogue.projects()) {
      List<Revision> revisions = catalogue.revisions(project);
      lines.add(
          catalogue.fullName(project)
              + " ("
              + project.schema()
              + (revisions.isEmpty() ? ", empty)" : ")"));
      for (Revision revision : revisions) {
        lines.add(
            String.format(
                Locale.ROOT,
                "  @%-3d %s  %s",
                revision.number(),
                date(revision),
                revision.comment()));
      }
    }
    return lines.isEmpty()
        ? "There is no project that this user may read.\n"
        : lines.stream()
            .map(line -> line.replaceAll("\\p{Cc}+", " ").stripTrailing() + "\n")
            .collect(joining());
  }

  public static String json(Catalogue catalogue) {
    ObjectNode root =
        JsonNodeFactory.instance.objectNode().put("format", "wayout-projects").put("version", 1);
    ArrayNode projects = root.putArray("projects");
    for (Project project : catalogue.projects()) {
      ArrayNode revisions =
          projects
              .addObject()
              .put("name", catalogue.fullName(project))
              .put("schema", project.schema())
              .putArray("revisions");
      for (Revision revision : catalogue.revisions(project)) {
        revisions
            .addObject()
            .put("number", revision.number())
            .put("date", date(revision))
            .put("comment", revision.comment());
      }
    }
    return root.toPrettyString() + "\n";
  }

  private static String date(Revision revision) {
    return revision.date().truncatedTo(ChronoUnit.SECONDS).toString();
  }
}
