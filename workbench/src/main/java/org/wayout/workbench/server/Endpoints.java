package org.wayout.workbench.server;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.backdrop.Backdrop;
import org.wayout.importer.model.Equipment;
import org.wayout.importer.model.Use;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.workbench.desk.Answers;
import org.wayout.workbench.desk.Desk;
import org.wayout.workbench.desk.OutdatedException;
import org.wayout.workbench.desk.Pulse;
import org.wayout.workbench.files.OpenedFiles;
import org.wayout.workbench.files.Shelf;
import org.wayout.workbench.scene.BackdropScene;
import org.wayout.workbench.scene.BuildingScene;
import org.wayout.workbench.scene.DeskScene;
import org.wayout.workbench.scene.StoreyScene;

/** The API, which is the page's own and may change with it. No request names a path. */
public final class Endpoints implements AutoCloseable {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);

  private final Pulse pulse = new Pulse();
  private final BackdropScene backdrops = new BackdropScene();
  private final Shelf shelf;
  private final List<String> codes;
  private volatile @Nullable Desk desk;

  /** The desk is null while no building is open. */
  record StateJson(long version, DeskScene.@Nullable Json desk) {}

  /** What there is to choose from. */
  record OfferJson(
      List<Shelf.Sample> samples,
      List<String> shelved,
      String folder,
      long mostBytes,
      List<String> codes,
      List<String> uses,
      List<String> equipment) {}

  /** The codes are names of built-in ones, or files that the user has named. */
  public Endpoints(Shelf shelf, List<String> codes) {
    this.shelf = shelf;
    this.codes = List.copyOf(codes);
  }

  public Optional<Desk> desk() {
    return Optional.ofNullable(desk);
  }

  /** In place of the building that is open, whose edits are all saved. */
  public synchronized void open(OpenedFiles files) {
    desk().ifPresent(Desk::close);
    desk = new Desk(files, pulse);
    pulse.beat();
  }

  @Override
  public synchronized void close() {
    pulse.stop();
    desk().ifPresent(Desk::close);
  }

  void addTo(RoutesConfig routes) {
    routes.get("/api/state", this::awaitState);
    routes.get("/api/offer", this::offer);
    routes.get("/api/building", request -> request.json(BuildingScene.of(answers())));
    routes.get("/api/storey", this::storey);
    routes.get("/api/stack", request -> request.json(scene(asked(request), request).stack()));
    routes.get("/api/backdrop", this::backdrop);
    routes.get("/api/picture", this::picture);
    routes.get("/api/download", this::download);
    routes.post("/api/open", this::openShelved);
    routes.post("/api/drop", this::drop);
    routes.post("/api/edit", this::edit);
    routes.post(
        "/api/suggest",
        request ->
            then(request, () -> opened().suggest(Requests.goal(Requests.body(request), codes))));
    routes.post("/api/dismiss", request -> then(request, opened()::dismissSuggestion));
    routes.post("/api/take", this::take);
    routes.post("/api/undo", request -> then(request, () -> opened().undo(epoch(request))));
    routes.post("/api/redo", request -> then(request, () -> opened().redo(epoch(request))));
    routes.post(
        "/api/studies",
        request ->
            then(request, () -> opened().wish(Requests.wishes(Requests.body(request), codes))));
  }

  /** Answers once the state is another than the one that the page has seen. */
  private void awaitState(Context request) throws InterruptedException {
    pulse.awaitOtherThan(number(request, "seen", -1), LONGEST_WAIT);
    sendState(request);
  }

  private void then(Context request, Runnable change) {
    change.run();
    sendState(request);
  }

  private void sendState(Context response) {
    long version = pulse.count();
    response.json(new StateJson(version, desk().map(DeskScene::of).orElse(null)));
  }

  private void offer(Context response) {
    response.json(
        new OfferJson(
            Shelf.SAMPLES,
            shelf.buildings(),
            shelf.folder().toAbsolutePath().normalize().toString(),
            Shelf.MOST_BYTES,
            codes,
            Stream.of(Use.values()).map(Use::key).sorted().toList(),
            Stream.of(Equipment.Kind.values()).map(Equipment.Kind::key).toList()));
  }

  private void storey(Context request) {
    Answers answers = asked(request);
    int zoom = (int) Math.max(0, Math.min(StoreyScene.CLOSEST, number(request, "zoom", 0)));
    request.json(scene(answers, request).of(floor(answers, request), zoom));
  }

  private void backdrop(Context request) {
    Answers answers = asked(request);
    request.json(backdrops.of(answers.fitted(), floor(answers, request)));
  }

  private void picture(Context request) {
    Answers answers = answers();
    Backdrop.Picture picture =
        backdrops
            .picture(answers.fitted(), floor(answers, request))
            .orElseThrow(() -> new NotFoundResponse("This storey has no picture."));
    request.contentType(picture.mediaType()).result(picture.bytes());
  }

  private void download(Context request) throws IOException {
    new Downloads(opened(), text(request, "language", "en"))
        .send(text(request, "output", ""), request);
  }

  private void edit(Context request) {
    then(request, () -> opened().edit(epoch(request), Requests.edit(Requests.body(request))));
  }

  private void take(Context request) {
    JsonNode body = Requests.body(request);
    opened()
        .take(
            epoch(request),
            body.path("serial").asLong(),
            body.path("numbers").valueStream().map(JsonNode::asInt).toList());
    sendState(request);
  }

  private void openShelved(Context request) {
    JsonNode body = Requests.body(request);
    open(
        body.has("sample")
            ? shelf.sample(body.path("sample").asText())
            : shelf.building(body.path("shelved").asText()));
    sendState(request);
  }

  /** The body is the files one after another. The query has the name and size of each. */
  private void drop(Context request) {
    List<String> names = request.queryParams("name");
    List<Long> sizes = request.queryParams("size").stream().map(Endpoints::number).toList();
    if (names.size() != sizes.size() || sizes.stream().anyMatch(size -> size < 0)) {
      throw new BadRequestResponse("Each file needs a name and a size.");
    }
    InputStream body = request.bodyInputStream();
    List<Shelf.Dropped> files = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      files.add(new Shelf.Dropped(names.get(i), sizes.get(i)));
    }
    open(shelf.keep(files, body));
    sendState(request);
  }

  private Desk opened() {
    return desk().orElseThrow(() -> new NotFoundResponse("No building is open."));
  }

  private Answers answers() {
    return Optional.ofNullable(opened().state().answers())
        .orElseThrow(() -> new NotFoundResponse("The building has not been read."));
  }

  /** Those that the page shows, so that no drawing is laid on the page of another reading. */
  private Answers asked(Context request) {
    Answers answers = answers();
    if (answers.serial() != number(request, "serial", -1)) {
      throw new OutdatedException();
    }
    return answers;
  }

  private static StoreyScene scene(Answers answers, Context request) {
    String routes = text(request, "routes", "signed").toUpperCase(Locale.ROOT);
    return new StoreyScene(
        answers,
        Stream.of(StoreyScene.Routes.values())
            .filter(known -> known.name().equals(routes))
            .findFirst()
            .orElseThrow(() -> new BadRequestResponse("Routes are signed, robust or none.")));
  }

  private static SurveyedStorey floor(Answers answers, Context request) {
    return answers.fitted().storeys().floors().stream()
        .filter(floor -> floor.id().equals(request.queryParam("storey")))
        .findFirst()
        .orElseThrow(() -> new NotFoundResponse("There is no such storey."));
  }

  private static long epoch(Context request) {
    return number(request, "epoch", -1);
  }

  private static String text(Context request, String name, String otherwise) {
    return Objects.requireNonNullElse(request.queryParam(name), otherwise);
  }

  private static long number(Context request, String name, long otherwise) {
    return number(text(request, name, String.valueOf(otherwise)));
  }

  private static long number(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw new BadRequestResponse("A whole number is needed.");
    }
  }
}
