package org.coilsmith.export.flat;

/**
 * The board house's rules and the tracks' widths, in metres.
 *
 * @param width that the routing leaves room for
 * @param usual of a track that has nothing in its way; at least that width
 * @param least the narrowest track that the board house makes
 * @param ring the least copper round a hole
 */
record BoardRules(
    double width,
    double usual,
    double least,
    double gap,
    double viaDrill,
    double padDrill,
    double ring) {
  double via() {
    return Math.max(width, viaDrill + 2 * ring);
  }

  double pad() {
    return Math.max(width, Math.max(1.8 * padDrill, padDrill + 2 * ring));
  }

  double pitch() {
    return width + gap;
  }

  /** How far a track's centre line stays from the centre of copper of this width. */
  double clearOf(double other) {
    // Circles are drawn as polygons, which lie a little inside them.
    return 1.02 * ((width + other) / 2 + gap);
  }

  /** How far a centre line stays from the board's edge. */
  double margin() {
    return margin(width);
  }

  /** The same for copper of this width. */
  double margin(double copper) {
    return copper / 2 + Math.max(gap, 0.3e-3);
  }
}
