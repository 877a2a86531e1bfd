package org.wayout.importer.bimserver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayout.importer.input.Spelling;

/** The projects that a user may see, by name. A subproject's full name is PARENT/NAME. */
public final class Catalogue {
  private static final Pattern REVISION = Pattern.compile("(?s)(.*)@\\s*(\\d{1,9})\\s*");

  private final Session session;
  private final Map<Long, Project> projects = new LinkedHashMap<>();

  public Catalogue(Session session) {
    this.session = session;
    for (JsonNode json :
        session.call(
            "ServiceInterface.getAllProjects", Map.of("onlyTopLevel", false, "onlyActive", true))) {
      Project project = Project.of(json);
      projects.put(project.oid(), project);
    }
  }

  /** In the order of their full names. */
  public List<Project> projects() {
    return projects.values().stream().sorted(Comparator.comparing(this::fullName)).toList();
  }

  public String fullName(Project project) {
    Project parent = projects.get(project.parentOid());
    return parent == null ? project.name() : fullName(parent) + "/" + project.name();
  }

  /** Oldest first. */
  public List<Revision> revisions(Project project) {
    List<Revision> revisions = new ArrayList<>();
    session
        .call("ServiceInterface.getAllRevisionsOfProject", Map.of("poid", project.oid()))
        .forEach(json -> revisions.add(Revision.of(json)));
    revisions.sort(Comparator.comparingInt(Revision::number));
    return revisions;
  }

  /** The revision that PROJECT@NUMBER names, or the latest of PROJECT. */
  public RemoteModel find(String wanted) {
    Matcher numbered = REVISION.matcher(wanted);
    boolean pinned = named(wanted).isEmpty() && numbered.matches();
    Project project = project(pinned ? numbered.group(1) : wanted);
    List<Revision> revisions = revisions(project);
    if (revisions.isEmpty()) {
      throw session.error(
          "the project \"" + project.name() + "\" is empty: it has no revision. Check a model in.");
    }
    Revision latest = revisions.get(revisions.size() - 1);
    int number = pinned ? Integer.parseInt(numbered.group(2)) : latest.number();
    Revision revision =
        revisions.stream()
            .filter(candidate -> candidate.number() == number)
            .findFirst()
            .orElseThrow(
                () ->
                    session.error(
                        "the project \""
                            + project.name()
                            + "\" has no revision "
                            + number
                            + ". Its latest is "
                            + latest.number()
                            + "."));
    return new RemoteModel(session, project, revision, pinned);
  }

  private Project project(String name) {
    List<Project> found = named(name);
    if (found.isEmpty()) {
      throw session.error(
          "there is no project \""
              + name
              + "\" that this user may read."
              + Spelling.suggest(name, projects().stream().map(Project::name).toList())
              + (name.contains("@") ? " A revision is named by its number, as in @2." : "")
              + " `wayout projects "
              + session.url()
              + "` lists them.");
    } else if (found.size() > 1) {
      throw session.error(
          "\""
              + name
              + "\" fits several projects. Name one of "
              + found.stream().map(one -> "\"" + fullName(one) + "\"").collect(joining(", "))
              + ".");
    }
    return found.get(0);
  }

  /** The projects that fit best: as typed, else in another letter case or escaped as in a URL. */
  private List<Project> named(String name) {
    List<String> loose = List.of(Spelling.fold(name), Spelling.fold(unescaped(name)));
    return Stream.<Predicate<Project>>of(
            project -> fullName(project).equals(name),
            project -> project.name().equals(name),
            project -> loose.contains(Spelling.fold(fullName(project))),
            project -> loose.contains(Spelling.fold(project.name())))
        .map(fits -> projects().stream().filter(fits).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static String unescaped(String name) {
    try {
      return URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      return name;
    }
  }
}
