package org.wayout.importer.bimserver;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.wayout.importer.input.InputException;

/**
 * A revision on a server: it can be downloaded, given attachments, and followed by its plan. All of
 * this works with the limited token that BIMserver gives to a service.
 *
 * @param pinned whether this very revision was asked for, and not whichever is the latest
 */
public record RemoteModel(Session session, Project project, Revision revision, boolean pinned) {
  private static final String SERIALIZERS = "org.bimserver.ifc.step.serializer.";

  /** The revision with this key. */
  public static RemoteModel of(Session session, long revisionOid) {
    JsonNode json = session.call("ServiceInterface.getRevision", Map.of("roid", revisionOid));
    return new RemoteModel(
        session, project(session, json.path("projectId").asLong()), Revision.of(json), true);
  }

  private static Project project(Session session, long oid) {
    return Project.of(session.call("ServiceInterface.getProjectByPoid", Map.of("poid", oid)));
  }

  /** Such as "School@3". */
  public String label() {
    return project.name() + "@" + revision.number();
  }

  /** Saves the whole model as IFC. */
  public void download(Path target) {
    long topic =
        session
            .call(
                "ServiceInterface.download",
                Map.of(
                    "roids",
                    List.of(revision.oid()),
                    "query",
                    "{}",
                    "serializerOid",
                    serializer(),
                    "sync",
                    false))
            .asLong();
    session.download(topic, target, label());
    release(topic);
    ModelFile file = ModelFile.of(target);
    String flaw =
        file.head().isBlank()
            ? "is empty"
            : !file.isStep()
                ? "is not IFC (" + session.quote(file.head()) + ")"
                : file.whole() ? "" : "was cut off after " + file.bytes() + " bytes";
    if (!flaw.isEmpty()) {
      throw session.error(
          "the download of "
              + label()
              + " "
              + flaw
              + ". Try again, and if it fails again look in the server's log.");
    }
    checkSchema(file, "the download of " + label());
  }

  private long serializer() {
    String schema = project.serverSchema().toLowerCase(Locale.ROOT).replaceFirst("^i", "I");
    for (String kind : List.of("StepStreamingSerializerPlugin", "StepSerializerPlugin")) {
      OptionalLong oid =
          session.find(
              "PluginInterface.getSerializerByPluginClassName",
              Map.of("pluginClassName", SERIALIZERS + schema + kind));
      if (oid.isPresent()) {
        return oid.getAsLong();
      }
    }
    throw session.error(lacksPlugIn("serializer"));
  }

  /** Frees the server's memory early. If that fails, the server does it later. */
  private void release(long topic) {
    try {
      session.call("ServiceInterface.cleanupLongAction", Map.of("topicId", topic));
    } catch (InputException harmless) {
      return;
    }
  }

  /** Refuses if the project has gone on since this revision. */
  public void checkIsLatest() {
    checkIsLatest(project(session, project.oid()));
  }

  private void checkIsLatest(Project now) {
    if (now.lastRevisionOid() != revision.oid()) {
      Revision newer = of(session, now.lastRevisionOid()).revision();
      throw session.error(
          "nothing was published, because \""
              + project.name()
              + "\" has a newer revision than "
              + revision.number()
              + ": revision "
              + newer.number()
              + " (\""
              + session.quote(newer.comment())
              + "\"). Run again on the latest revision.");
    } else if (now.busy()) {
      throw session.error(
          "nothing was published, because someone is checking in a newer revision of \""
              + project.name()
              + "\". Run again when that is done.");
    }
  }

  /**
   * Checks in this revision's annotated model as the next revision, and returns that. It is sent at
   * most once, and not at all if it would hide newer work.
   */
  public RemoteModel checkInPlan(Path model) {
    return checkInPlan(model, false);
  }

  /** The same, with a comment that says whether the plan is in doubt. */
  public RemoteModel checkInPlan(Path model, boolean inDoubt) {
    String comment = revision.planComment(inDoubt);
    checkSchema(ModelFile.of(model), String.valueOf(model.getFileName()));
    if (project.hasSubprojects()) {
      throw session.error(
          "nothing was published, because \""
              + project.name()
              + "\" has subprojects, whose elements a check-in would double. Publish from a"
              + " subproject.");
    }
    long deserializer =
        session
            .find(
                "ServiceInterface.getSuggestedDeserializerForExtension",
                Map.of("extension", "ifc", "poid", project.oid()))
            .orElseThrow(() -> session.error(lacksPlugIn("deserializer")));
    checkIsLatest();
    String unsure =
        " The check-in was not repeated, since it may have arrived: look with `wayout projects "
            + session.url()
            + "`.";
    JsonNode reply =
        session.upload(
            Map.of(
                "poid",
                project.oid(),
                "deserializerOid",
                deserializer,
                "comment",
                comment,
                "sync",
                true,
                "merge",
                false),
            model,
            "application/octet-stream",
            unsure);
    String refused = "the server refused the check-in to \"" + project.name() + "\"";
    session.check(reply, refused);
    if (reply.path("state").asText().equals("AS_ERROR")) {
      List<String> errors = new ArrayList<>();
      reply.path("errors").forEach(error -> errors.add(error.asText()));
      throw session.error(refused + ": " + session.quote(String.join("; ", errors)) + ".");
    }
    Optional<RemoteModel> next;
    try {
      long oid = reply.path("roid").asLong();
      next = oid > 0 ? Optional.of(of(session, oid)) : findPlan(comment);
    } catch (InputException e) {
      throw new InputException(e.getMessage() + unsure);
    }
    return checkFollows(
        next.orElseThrow(
            () ->
                session.error(
                    "the check-in made no revision, and the server gave no reason. Its log may hold"
                        + " one."
                        + unsure)));
  }

  /** A busy server ends a check-in, and yet replies with an earlier state that has no revision. */
  private Optional<RemoteModel> findPlan(String comment) {
    return project(session, project.oid()).revisionOids().stream()
        .filter(oid -> !project.revisionOids().contains(oid))
        .map(oid -> of(session, oid))
        .filter(next -> next.revision.comment().equals(comment))
        .max(Comparator.comparingInt(next -> next.revision.number()));
  }

  /** The server has no conditional check-in, so a whole one can still slip in before ours. */
  private RemoteModel checkFollows(RemoteModel next) {
    int number = next.revision.number();
    if (number != revision.number() + 1) {
      throw session.error(
          "revision "
              + (number - 1)
              + " of \""
              + project.name()
              + "\" arrived at the same moment as the plan, which became revision "
              + number
              + " and lacks its changes. Check revision "
              + (number - 1)
              + " in again.");
    }
    return next;
  }

  /** Attaches a file as extended data, with the file's name as its title. */
  public void attach(Path file) {
    String name = String.valueOf(file.getFileName());
    Attachment kind = Attachment.of(name);
    long schema = kind.schemaOid(session);
    JsonNode reply = session.upload(Map.of("action", "file"), file, kind.mediaType(), "");
    session.check(reply, "the server refused " + name);
    if (!reply.has("fileId")) {
      throw session.error("the server did not confirm the upload of " + name + ". Try again.");
    }
    session.write(
        "ServiceInterface.addExtendedDataToRevision",
        Map.of(
            "roid",
            revision.oid(),
            "extendedData",
            Map.of(
                "__type",
                "SExtendedData",
                "title",
                name,
                "fileId",
                reply.path("fileId").asLong(),
                "schemaId",
                schema)));
  }

  private void checkSchema(ModelFile file, String name) {
    if (!file.schema().isEmpty() && !file.schema().equals(project.schema())) {
      throw session.error(
          "the schemas do not match: "
              + name
              + " is "
              + session.quote(file.schema())
              + ", but the project \""
              + project.name()
              + "\" is "
              + project.schema()
              + ". Keep the model in a project of its own schema.");
    }
  }

  private String lacksPlugIn(String kind) {
    return "the server offers this user no "
        + kind
        + " for "
        + project.schema()
        + ", the schema of \""
        + project.name()
        + "\". Ask its administrator to install and enable IfcPlugins.";
  }
}
