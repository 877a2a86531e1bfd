package org.wayout.importer.bimserver;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Answers like a BIMserver with one IFC4 project, until a test makes it fail. */
final class MockServer implements AutoCloseable {
  static final String TOKEN = "5ec4e770ce9";
  static final String MODEL =
      "ISO-10303-21;\n"
          + "HEADER;\n"
          + "FILE_SCHEMA (('IFC4'));\n"
          + "ENDSEC;\n"
          + "DATA;\n"
          + "ENDSEC;\n"
          + "END-ISO-10303-21;\n";

  /** By method: the JSON of the response, with ' for ". */
  final Map<String, Function<JsonNode, String>> methods = new ConcurrentHashMap<>();

  final Map<String, Servlet> servlets = new ConcurrentHashMap<>();

  /** The URI and the body of each request. */
  final List<Request> requests = new CopyOnWriteArrayList<>();

  private final HttpServer http;

  record Request(String uri, String body) {}

  interface Servlet {
    void answer(HttpExchange exchange, String body) throws IOException;
  }

  MockServer() throws IOException {
    result("login", "'" + TOKEN + "'");
    result("getAllProjects", "[" + project(1, "School", "") + "]");
    result("getProjectByPoid", project(1, "School", ""));
    result("getAllRevisionsOfProject", "[" + revision(2) + "," + revision(1) + "]");
    methods.put(
        "getRevision", asked -> "{'result':" + revision(asked.path("roid").asInt() - 100) + "}");
    result("getSerializerByPluginClassName", "{'oid':7}");
    result("getSuggestedDeserializerForExtension", "{'oid':8}");
    result("download", "9");
    result("cleanupLongAction", "{}");
    servlets.put("/json", this::call);
    replies("/download", MODEL);
    replies("/upload", "{\"state\":\"FINISHED\",\"roid\":103}");
    http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    http.createContext(
        "/",
        exchange -> {
          String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
          requests.add(new Request(exchange.getRequestURI().toString(), body));
          servlets.get(exchange.getRequestURI().getPath()).answer(exchange, body);
        });
    http.start();
  }

  /** A project whose latest revision is 2. A field in the extras wins. */
  static String project(int oid, String name, String extras) {
    return "{'oid':%d,'name':'%s','schema':'ifc4','lastRevisionId':102%s}"
        .formatted(oid, name, extras);
  }

  private static String revision(int number) {
    return "{'oid':%d,'id':%d,'projectId':1,'comment':'Draft %2$d'}"
        .formatted(100 + number, number);
  }

  void result(String method, String json) {
    answers(method, "{'result':" + json + "}");
  }

  void exception(String method, String type, String message) {
    answers(method, "{'exception':{'__type':'%s','message':'%s'}}".formatted(type, message));
  }

  /** Gives these responses in turn, and the last one from then on. */
  void answers(String method, String... responses) {
    AtomicInteger next = new AtomicInteger();
    methods.put(method, asked -> responses[Math.min(next.getAndIncrement(), responses.length - 1)]);
  }

  void replies(String servlet, String text) {
    servlets.put(servlet, (exchange, body) -> send(exchange, 200, text));
  }

  private void call(HttpExchange exchange, String body) throws IOException {
    JsonNode request = new ObjectMapper().readTree(body).path("request");
    String response =
        methods.get(request.path("method").asText()).apply(request.path("parameters"));
    send(exchange, 200, ("{'response':" + response + "}").replace('\'', '"'));
  }

  static void send(HttpExchange exchange, int status, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    exchange.getResponseHeaders().set("Connection", "close");
    exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
    exchange.getResponseBody().write(bytes);
    exchange.close();
  }

  String url() {
    return "http://127.0.0.1:" + http.getAddress().getPort();
  }

  List<String> calls(String method) {
    return requests.stream().map(Request::body).filter(body -> body.contains(method)).toList();
  }

  List<String> uploads() {
    return requests.stream().filter(one -> one.uri().equals("/upload")).map(Request::body).toList();
  }

  @Override
  public void close() {
    http.stop(0);
  }
}
