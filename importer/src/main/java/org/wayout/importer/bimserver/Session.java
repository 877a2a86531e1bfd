package org.wayout.importer.bimserver;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.wayout.importer.input.InputException;

/** One user's connection to a BIMserver. It alone knows the credentials. */
public final class Session {
  /** How long the server may be silent on a call. Transfers get a multiple of it. */
  public static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final int DOWNLOAD_PATIENCE = 4;

  /** The server reads the whole model, and may mesh it, before it answers a check-in. */
  private static final int UPLOAD_PATIENCE = 60;

  /** The server spends up to 45 s on a write that collides with another, before it gives up. */
  private static final int WRITE_PATIENCE = 4;

  private static final int WRITE_ATTEMPTS = 3;

  /** What the server says of a write that it has undone. */
  private static final Pattern UNDONE = Pattern.compile("Database error|Concurrent modification");

  /** The last two are what the server says of a token that is not hexadecimal. */
  private static final Pattern BAD_TOKEN =
      Pattern.compile(
          "(?i)invalid token|token has expired|token is corrupt|odd number of characters|illegal"
              + " hexadecimal");

  private static final int LONGEST_QUOTE = 400;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final ServerUrl url;
  private final Transport transport;
  private final Duration patience;
  private final Consumer<String> progress;
  private final List<String> secrets = new ArrayList<>();
  private String token = "";

  /** A session that has not logged in yet. Nothing is sent. */
  public Session(ServerUrl url, Duration patience, Consumer<String> progress) {
    this.url = url;
    this.patience = patience;
    this.progress = progress;
    transport = new Transport(url);
  }

  /** Uses a token from now on. The next call finds out whether it is valid. */
  public Session useToken(String given) {
    token = given.strip();
    secrets.add(token);
    return this;
  }

  public Session logIn(String user, String password) {
    secrets.add(password);
    progress.accept("Logging in to " + url);
    JsonNode reply =
        reply("AuthInterface.login", Map.of("username", user, "password", password), patience);
    if (reply.has("exception")) {
      throw error(
          "the login as "
              + user
              + " was refused ("
              + quote(reply.at("/exception/message").asText())
              + "). Check the user and the password: BIMSERVER_USER and BIMSERVER_PASSWORD.");
    }
    return useToken(reply.path("result").asText());
  }

  public ServerUrl url() {
    return url;
  }

  /** The result of a method such as {@code ServiceInterface.getRevision}. */
  public JsonNode call(String method, Map<String, ?> parameters) {
    JsonNode reply = reply(method, parameters, patience);
    check(reply, refusal(method));
    return reply.path("result");
  }

  /**
   * The result of a method that stores something. Clients that write at the same moment collide,
   * even in different projects. The call is repeated only if the server says that it was undone.
   */
  JsonNode write(String method, Map<String, ?> parameters) {
    for (int attempt = 1; ; attempt++) {
      JsonNode reply = reply(method, parameters, patience.multipliedBy(WRITE_PATIENCE));
      String message = reply.at("/exception/message").asText();
      if (!UNDONE.matcher(message).lookingAt()) {
        check(reply, refusal(method));
        return reply.path("result");
      } else if (attempt == WRITE_ATTEMPTS) {
        throw error(
            "%s %d times: %s. Try again, and if it fails again look in the server's log."
                .formatted(refusal(method), attempt, quote(message)));
      }
    }
  }

  private static String refusal(String method) {
    return "the server refused " + method.substring(method.indexOf('.') + 1);
  }

  /** The oid of what a method finds. The server reports a miss as an exception or as {}. */
  OptionalLong find(String method, Map<String, ?> parameters) {
    JsonNode reply = reply(method, parameters, patience);
    checkToken(reply);
    JsonNode oid = reply.at("/result/oid");
    return oid.isNumber() ? OptionalLong.of(oid.asLong()) : OptionalLong.empty();
  }

  private JsonNode reply(String method, Map<String, ?> parameters, Duration silence) {
    String[] name = method.split("\\.");
    var message = JSON.createObjectNode();
    if (!token.isEmpty()) {
      message.put("token", token);
    }
    message
        .putObject("request")
        .put("interface", name[0])
        .put("method", name[1])
        .set("parameters", JSON.valueToTree(parameters));
    var post =
        new Transport.Post(
            "json", "application/json; charset=utf-8", BodyPublishers.ofString(message.toString()));
    try {
      JsonNode reply =
          parse(transport.send(post, BodyHandlers.ofByteArray(), Activity.silent(), silence))
              .path("response");
      if (!reply.has("result") && !reply.has("exception")) {
        throw error(
            "it does not answer like a BIMserver. Check the URL, with its path if it has one.");
      }
      return reply;
    } catch (IOException e) {
      throw error(Transport.explain(e));
    }
  }

  /** Saves a topic's data. The token goes in the body, as a URL would be logged by proxies. */
  void download(long topic, Path target, String label) {
    var post =
        new Transport.Post(
            "download",
            "application/x-www-form-urlencoded",
            BodyPublishers.ofString(
                "token=" + URLEncoder.encode(token, UTF_8) + "&topicId=" + topic));
    try {
      transport.send(
          post,
          BodyHandlers.ofFile(
              target,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              StandardOpenOption.TRUNCATE_EXISTING),
          new Activity("Downloading " + label, progress),
          patience.multipliedBy(DOWNLOAD_PATIENCE));
    } catch (IOException e) {
      throw error("the download of " + label + " failed: " + Transport.explain(e));
    }
  }

  /**
   * Posts a file once, and returns the reply, which may hold an exception.
   *
   * @param ifUnsure what to tell the user if the file may have arrived though no reply did
   */
  JsonNode upload(Map<String, ?> fields, Path file, String mediaType, String ifUnsure) {
    Map<String, Object> form = new LinkedHashMap<>(fields);
    form.put("token", token);
    String name = String.valueOf(file.getFileName());
    try (InputStream content = Files.newInputStream(file)) {
      Activity activity = new Activity("Uploading " + name, progress);
      var part = new Multipart.Part(name, mediaType, content, Files.size(file));
      return posted(Multipart.of(form, part, activity), activity, name, ifUnsure);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private JsonNode posted(Transport.Post post, Activity activity, String name, String ifUnsure) {
    try {
      return parse(
          transport.send(
              post, BodyHandlers.ofByteArray(), activity, patience.multipliedBy(UPLOAD_PATIENCE)));
    } catch (IOException e) {
      throw error(
          "the upload of "
              + name
              + " failed: "
              + Transport.explain(e)
              + (Transport.neverSent(e) ? "" : ifUnsure));
    }
  }

  /** Throws the exception that a reply holds, if any. */
  void check(JsonNode reply, String failure) {
    checkToken(reply);
    JsonNode exception = reply.path("exception");
    if (!exception.isMissingNode()) {
      throw error(
          failure + ": " + quote(exception.path("message").asText(exception.asText())) + ".");
    }
  }

  private void checkToken(JsonNode reply) {
    String message = reply.at("/exception/message").asText();
    if (reply.at("/exception/__type").asText().equals("InvalidTokenException")
        || BAD_TOKEN.matcher(message).find()) {
      throw error(
          "the token has expired or is not valid ("
              + quote(message)
              + "). Set a new BIMSERVER_TOKEN, or unset it and set BIMSERVER_USER and"
              + " BIMSERVER_PASSWORD.");
    }
  }

  /** The server's words as one short line. They are cleaned before they are cut. */
  String quote(String text) {
    String line = hide(text).replaceAll("[\\s\\p{Cc}]+", " ").replaceAll("^ |[ .]+$", "");
    return line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line;
  }

  /** An error about this server. It has no cause, since that could repeat a secret. */
  InputException error(String text) {
    return new InputException(url + ": " + text);
  }

  private String hide(String text) {
    String hidden = text;
    for (String secret : secrets) {
      if (!secret.isEmpty()) {
        String json = JSON.getNodeFactory().textNode(secret).toString();
        hidden =
            hidden
                .replace(json.substring(1, json.length() - 1), "***")
                .replace(URLEncoder.encode(secret, UTF_8), "***")
                .replace(secret, "***");
      }
    }
    return hidden;
  }

  /** Missing if the text is not JSON. */
  private static JsonNode parse(byte[] text) throws IOException {
    try {
      return JSON.readTree(text);
    } catch (JsonProcessingException e) {
      return JSON.missingNode();
    }
  }
}
