package org.wayout.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;

/**
 * One finished process.
 *
 * @param seconds from its start to its end; NaN if it failed or was stopped
 * @param peakHeapMegabytes garbage included; 0 for anything but wayout
 */
record Run(double seconds, int status, String output, long peakHeapMegabytes) {
  /** The status of a process that ran out of time. */
  static final int STOPPED = -1;

  /** Whether wayout turned the input down, as it does with a model that has no exit. */
  boolean refused() {
    return status == 2;
  }

  String time() {
    return refused() ? "refused" : MarkdownTable.seconds(seconds);
  }

  boolean ok() {
    return !Double.isNaN(seconds);
  }

  /** Its output; a node without fields if it failed. */
  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(ok() ? output : "{}");
  }

  /** A number in its output, or NaN. */
  double number(String field) throws IOException {
    return json().path(field).asDouble(Double.NaN);
  }

  /** This run, as one that failed unless its answer was right. */
  Run onlyIf(boolean right) {
    return right ? this : new Run(Double.NaN, status, output, peakHeapMegabytes);
  }

  /** With only the line of JSON as its output, since HiGHS announces itself there. */
  Run withoutBanner() {
    String json = output.lines().filter(line -> line.startsWith("{")).findFirst().orElse("{}");
    return new Run(seconds, status, json, peakHeapMegabytes);
  }

  String timeAndHeap() {
    return time() + ", " + heap();
  }

  String heap() {
    return peakHeapMegabytes + " MB";
  }
}
