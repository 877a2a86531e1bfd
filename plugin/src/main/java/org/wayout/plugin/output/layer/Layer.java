package org.wayout.plugin.output.layer;

import java.util.Locale;

/** The layers of a plan, from the bottom up. */
public enum Layer {
  ROOMS("Rooms", 0xF4F1EA),
  JUNCTIONS("Junctions", 0xC2570C),
  TRAPPED_ROOMS("Trapped rooms", 0xC1121F),
  SOURCE("Source drawing", 0x8C9BB0),
  STAIRS("Stairs", 0x8A939B),
  WALLS("Walls", 0x2B3238),
  DOORS("Doors", 0x9A7B4F),
  CHANGES("Changes", 0x1450D2),
  FALLBACK_ROUTES("Fallback routes", 0x0B7285),
  ROUTES("Routes", 0x0A8A4A),
  SECOND_WAYS("Second ways", 0x4A5568),
  SIGNED_ROUTES("Signed routes", 0x2B8A1E),
  SIGNS("Signs", 0x007E42),
  EXITS("Exits", 0x00753A),
  EQUIPMENT("Equipment", 0xC8102E),
  BOTTLENECKS("Bottlenecks", 0x7B2CBF),
  LEAKS("Leaks", 0xF03800),
  ISSUES("Issues", 0xA15C00),
  DOUBTS("Doubts", 0xB0126B),
  LABELS("Labels", 0x2B3238);

  private final String title;
  private final int rgb;

  Layer(String title, int rgb) {
    this.title = title;
    this.rgb = rgb;
  }

  public String title() {
    return title;
  }

  /** Its colour in every format. */
  public int rgb() {
    return rgb;
  }

  /** Its name in files, such as "fallback_routes". */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
