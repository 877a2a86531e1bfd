package org.wayout.samples;

/** How a surface looks in a viewer. */
enum Finish {
  PLASTER(0xF1EEE7, 0),
  BRICK(0xB5654A, 0),
  STONE(0xD8CDB8, 0),
  CONCRETE(0xBDBDB8, 0),
  ROOFING(0x5E6469, 0),
  TIMBER(0xB98A4E, 0),
  STEEL(0x39424A, 0),
  GLASS(0x8FC1DA, 0.6),
  AIR(0xBFE0F0, 0.9);

  final int rgb;
  final double transparency;

  Finish(int rgb, double transparency) {
    this.rgb = rgb;
    this.transparency = transparency;
  }
}
