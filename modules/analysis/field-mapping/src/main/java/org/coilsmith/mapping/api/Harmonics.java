package org.coilsmith.mapping.api;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.coilsmith.algorithms.SolidHarmonic;
import org.coilsmith.api.coil.WirePath;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Segments;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.io.CsvWriter;
import org.coilsmith.api.units.Units;
import org.coilsmith.numerics.api.Progress;

/**
 * The designed component per ampere as the sum of coefficient (r/R)^n S(n, |m|, cos theta) times
 * cos(m phi), or for negative m sin(|m| phi). S is the Schmidt semi-normalised Legendre function
 * without the Condon-Shortley sign, theta is from z and phi from x. So a gradient G along x has the
 * one coefficient G R, at n = 1 and m = 1.
 *
 * @param radius R, in metres
 */
public record Harmonics(Vec3 centre, double radius, List<Term> terms) {
  /** The usual highest order. */
  public static final int ORDER = 7;

  /**
   * One harmonic.
   *
   * @param coefficient in T/A
   */
  public record Term(int n, int m, double coefficient) {
    /** Its name as a shim, such as "ZX"; or its indices. */
    public String name() {
      return new SolidHarmonic(n, m).name();
    }
  }

  /**
   * The sphere that fits in the region's box and stays clear of the wires: its radius in metres.
   */
  public static double usualRadius(CoilField field, Vec3 centre) {
    Vec3 size = field.bounds().size();
    double fitting =
        DoubleStream.of(size.x(), size.y(), size.z())
            .filter(side -> side > 1e-6 * size.norm())
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return Math.min(fitting / 2, 0.9 * clearance(field, centre));
  }

  /** The distance from a point to the nearest wire, in metres. */
  public static double clearance(CoilField field, Vec3 centre) {
    double least = Double.POSITIVE_INFINITY;
    for (WirePath path : field.coil().winding().paths()) {
      for (int i = 1; i < path.points().size(); i++) {
        Vec3 a = path.points().get(i - 1);
        Vec3 b = path.points().get(i);
        least =
            Math.min(least, a.towards(b, Segments.nearestFraction(a, b, centre)).distance(centre));
      }
    }
    return least;
  }

  /** Up to the usual order, on the usual sphere about the region's centre. */
  public static Harmonics of(CoilField field, Progress progress) {
    return of(field, field.centre(), usualRadius(field, field.centre()), ORDER, progress);
  }

  /** By Gauss quadrature on a sphere, which must hold no wire and no iron. */
  public static Harmonics of(
      CoilField field, Vec3 centre, double radius, int order, Progress progress) {
    // Far more rings than the order needs, so that higher harmonics do not fold into these.
    GaussIntegrator rings = new GaussIntegratorFactory().legendre(order + 33);
    int around = 2 * rings.getNumberOfPoints();
    Points points =
        Points.generate(
            rings.getNumberOfPoints() * around,
            i -> {
              double cos = rings.getPoint(i / around);
              double sin = Math.sqrt(1 - cos * cos);
              double phi = 2 * Math.PI * (i % around) / around;
              return centre.plus(radius, new Vec3(sin * Math.cos(phi), sin * Math.sin(phi), cos));
            });
    double[] b = field.field(points, progress).along(field.target().direction());
    List<Term> terms = new ArrayList<>();
    for (int n = 0; n <= order; n++) {
      for (int m = -n; m <= n; m++) {
        double sum = 0;
        for (int ring = 0; ring < rings.getNumberOfPoints(); ring++) {
          double weight =
              rings.getWeight(ring) * new SolidHarmonic(n, m).legendre(rings.getPoint(ring));
          for (int k = 0; k < around; k++) {
            double angle = 2 * Math.PI * k * Math.abs(m) / around;
            sum += weight * b[ring * around + k] * (m < 0 ? Math.sin(angle) : Math.cos(angle));
          }
        }
        terms.add(new Term(n, m, sum * (2 * n + 1) / (2.0 * around)));
      }
    }
    return new Harmonics(centre, radius, List.copyOf(terms));
  }

  /** The terms above a millionth of the greatest, the greatest first. */
  public List<Term> leading() {
    return terms.stream()
        .filter(term -> Math.abs(share(term)) > 1e-6)
        .sorted(Comparator.comparingDouble(term -> -Math.abs(term.coefficient())))
        .toList();
  }

  /** A term's coefficient over the magnitude of the greatest. */
  public double share(Term term) {
    return term.coefficient()
        / terms.stream().mapToDouble(other -> Math.abs(other.coefficient())).max().orElseThrow();
  }

  /** The sphere, for people. */
  public String place() {
    return "on a sphere of radius " + Units.format(radius, "m") + " about " + Units.format(centre);
  }

  /** Writes a row for each term, in SI units. */
  public void writeCsv(Appendable out) throws IOException {
    CsvWriter csv =
        new CsvWriter(out, List.of("n", "m", "name", "coefficient_T_per_A", "share", "radius_m"));
    for (Term term : terms) {
      csv.row(term.n(), term.m(), term.name(), term.coefficient(), share(term), radius);
    }
  }
}
