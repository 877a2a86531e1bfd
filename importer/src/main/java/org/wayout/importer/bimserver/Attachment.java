package org.wayout.importer.bimserver;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import org.wayout.importer.input.InputException;

/** The kinds of file that are attached to a revision, and their extended data schemas. */
enum Attachment {
  HTML("WAYOUT_HTML_1_0", "text/html; charset=utf-8"),
  JSON("WAYOUT_JSON_1_0", "application/json"),
  /** The server's latest name for BCF. The file itself says that it is 2.1. */
  BCF("BCF_ZIP_2_0", "application/zip"),
  TXT("UNSTRUCTURED_UTF8_TEXT_1_0", "text/plain; charset=utf-8");

  private final String schema;
  private final String mediaType;

  Attachment(String schema, String mediaType) {
    this.schema = schema;
    this.mediaType = mediaType;
  }

  static Attachment of(String fileName) {
    return valueOf(fileName.substring(fileName.lastIndexOf('.') + 1).toUpperCase(Locale.ROOT));
  }

  String mediaType() {
    return mediaType;
  }

  /** Finds the schema, or registers it on a server that has not seen it. */
  long schemaOid(Session session) {
    return findSchema(session).orElseGet(() -> registerSchema(session));
  }

  private OptionalLong findSchema(Session session) {
    return session.find("ServiceInterface.getExtendedDataSchemaByName", Map.of("name", schema));
  }

  private long registerSchema(Session session) {
    var definition =
        Map.of("__type", "SExtendedDataSchema", "name", schema, "contentType", mediaType);
    try {
      return session
          .write("ServiceInterface.addExtendedDataSchema", Map.of("extendedDataSchema", definition))
          .asLong();
    } catch (InputException refusal) {
      // Another client may have registered it since we looked.
      return findSchema(session).orElseThrow(() -> refusal);
    }
  }
}
