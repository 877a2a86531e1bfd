package org.wayout.importer.bimserver;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Map;
import java.util.UUID;

/** A form for the upload servlet, which acts on the file at once and so needs it last. */
final class Multipart {
  private Multipart() {}

  /** Streams the content, which the caller closes. */
  static Transport.Post of(Map<String, ?> fields, Part part, Activity activity) {
    String boundary = "wayout-" + UUID.randomUUID();
    String field = "--" + boundary + "\r\nContent-Disposition: form-data; name=";
    StringBuilder head = new StringBuilder();
    fields.forEach(
        (name, value) -> head.append(field + "\"" + name + "\"\r\n\r\n" + value + "\r\n"));
    head.append(
            field + "\"file\"; filename=\"" + part.name().replaceAll("[^\\w.-]", "_") + "\"\r\n")
        .append("Content-Type: " + part.mediaType() + "\r\n\r\n");
    InputStream counted =
        new FilterInputStream(part.content()) {
          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            activity.accept(Math.max(0, read));
            return read;
          }
        };
    return new Transport.Post(
        "upload",
        "multipart/form-data; boundary=" + boundary,
        BodyPublishers.concat(
            BodyPublishers.ofString(head.toString()),
            part.bytes() == 0
                ? BodyPublishers.noBody()
                : BodyPublishers.fromPublisher(
                    BodyPublishers.ofInputStream(() -> counted), part.bytes()),
            BodyPublishers.ofString("\r\n--" + boundary + "--\r\n")));
  }

  /** The file of a form. */
  record Part(String name, String mediaType, InputStream content, long bytes) {}
}
