package org.coilsmith.impedance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.coilsmith.api.coil.Coil;
import org.coilsmith.api.coil.Winding;
import org.coilsmith.api.coil.WireSection;
import org.coilsmith.api.geometry.BoxTree;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.problem.Job;
import org.coilsmith.numerics.api.Parallel;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.physics.api.WireBasis;

/**
 * The skin and proximity effects in some coils, of which each may be driven or idle.
 *
 * <p>Each {@link Station} feels the field of all conductors, and of any iron, as a uniform one. Of
 * neighbours that run alongside it feels the whole field over its section, with that of their own
 * eddy currents. The stations are solved in turn until those agree.
 */
public final class Crowding {
  /** A coil has between so many stations and half as many, unless its conductor is broad. */
  private static final int STATIONS = 5000;

  /** A station is no longer than so many sizes of its section, if there is room. */
  private static final int LONGEST = 4;

  /** Within so many sizes a conductor is a neighbour. The eddy fields of the rest add under 1 %. */
  private static final double REACH = 6.5;

  /** Widths of a track are rounded down in steps of this ratio, so that sections can be shared. */
  private static final double WIDTH_STEP = 1.05;

  private static final int MOST_SWEEPS = 200;
  private static final double SETTLED = 1e-4;

  /** The share of each change that is taken. Less than all calms a stack of broad conductors. */
  private static final double RELAXATION = 0.8;

  private final List<Station> stations = new ArrayList<>();
  private final List<List<Station.Neighbour>> neighbours;

  /** For each coil and station, the excitation by one ampere of even current in that coil. */
  private final double[][][] steady;

  /** The answer at one frequency to one ampere of drive in one coil. */
  public static final class Response {
    private final double omega;

    /** For each station the real parts, and then the imaginary ones. */
    private final double[][] excitations;

    private final double[][] moments;
    private boolean settled;

    private Response(double omega, int count) {
      this.omega = omega;
      excitations = new double[count][];
      moments = new double[count][];
    }

    /** Whether the eddy currents of neighbours came to agree. */
    public boolean settled() {
      return settled;
    }
  }

  public Crowding(List<Conductor> conductors, Progress progress) {
    progress.stage("Skin and proximity effects");
    for (int owner = 0; owner < conductors.size(); owner++) {
      addStations(conductors.get(owner), owner, progress);
    }
    neighbours = findNeighbours(progress);
    steady = new double[conductors.size()][][];
    Arrays.setAll(steady, owner -> excite(conductors.get(owner).coil(), owner, progress));
  }

  /** That of one coil. Cached. */
  static Crowding of(Conductor conductor, Job job) {
    return job.cached(
        List.of(Crowding.class, conductor), () -> new Crowding(List.of(conductor), job.progress()));
  }

  /** The stretches of all coils, in the order of {@link #losses}. */
  public List<Stretch> stretches() {
    return stations.stream().map(Station::stretch).toList();
  }

  /** The index of the coil that a stretch is part of. */
  public int owner(int stretch) {
    return stations.get(stretch).owner();
  }

  /** The frequency up to which the skin is resolved, in Hz. */
  public double highestFrequency() {
    return stations.stream().mapToDouble(one -> one.section().highestFrequency()).min().orElse(0);
  }

  /** Solves for one ampere of drive in one coil, at a frequency in Hz. */
  public Response respond(int coil, double frequency, Progress progress) {
    Response response = new Response(2 * Math.PI * frequency, stations.size());
    IdentityHashMap<Section, Complex[][]> answers = new IdentityHashMap<>();
    for (int s = 0; s < stations.size(); s++) {
      Section section = stations.get(s).section();
      answers.computeIfAbsent(section, one -> one.response(response.omega));
      response.moments[s] = new double[2 * section.order()];
    }
    for (int sweep = 0; sweep < MOST_SWEEPS && !response.settled; sweep++) {
      progress.checkCancelled();
      double change = 0;
      double size = 0;
      for (int s = 0; s < stations.size(); s++) {
        double[] excitation = excitation(steady[coil][s], s, response.moments);
        double[] moments =
            times(Objects.requireNonNull(answers.get(stations.get(s).section())), excitation);
        for (int k = 0; k < moments.length; k++) {
          // Moments differ in their units, so each is weighed by what drives it.
          double weight =
              Math.abs(excitation[k])
                  + Math.abs(excitation[(k + moments.length / 2) % moments.length]);
          double step = moments[k] - response.moments[s][k];
          change += weight * Math.abs(step);
          size += weight * Math.abs(moments[k]);
          response.moments[s][k] += (sweep == 0 ? 1 : RELAXATION) * step;
        }
        response.excitations[s] = excitation;
      }
      response.settled = change <= SETTLED * size;
    }
    return response;
  }

  /**
   * What a response adds to the voltage of a coil, in V/A: to its own impedance, or the mutual one.
   */
  public Complex impedance(int coil, Response response) {
    double real = 0;
    double imaginary = 0;
    for (int s = 0; s < stations.size(); s++) {
      double[] drive = steady[coil][s];
      double length = stations.get(s).stretch().length();
      real += length * Vectors.dot(drive, 0, response.moments[s], 0, drive.length);
      imaginary += length * Vectors.dot(drive, 0, response.moments[s], drive.length, drive.length);
    }
    return new Complex(-imaginary, real).multiply(response.omega);
  }

  /**
   * The heat in each stretch beyond that at DC, in W. That of several coils is the sum over all
   * ordered pairs.
   *
   * @param product the mean product of the two drives at this frequency, in A²; for one coil, the
   *     square of its RMS current
   */
  public double[] losses(Response one, Response other, double product) {
    double[] watts = new double[stations.size()];
    Arrays.setAll(
        watts,
        s -> {
          double[] e = one.excitations[s];
          double[] m = other.moments[s];
          int n = e.length / 2;
          return product
              * one.omega
              * stations.get(s).stretch().length()
              * (Vectors.dot(e, n, m, 0, n) - Vectors.dot(e, 0, m, n, n));
        });
    return watts;
  }

  private double[] excitation(double[] own, int station, double[][] moments) {
    int n = own.length;
    double[] sum = Arrays.copyOf(own, 2 * n);
    for (Station.Neighbour neighbour : neighbours.get(station)) {
      double[] theirs = moments[neighbour.station()];
      int m = theirs.length / 2;
      for (int k = 1; k < n - 1; k++) {
        sum[k] += Vectors.dot(neighbour.coupling(), k * m, theirs, 0, m);
        sum[n + k] += Vectors.dot(neighbour.coupling(), k * m, theirs, m, m);
      }
    }
    return sum;
  }

  private static double[] times(Complex[][] matrix, double[] vector) {
    int n = matrix.length;
    double[] result = new double[2 * n];
    for (int k = 0; k < n; k++) {
      for (int l = 0; l < n; l++) {
        Complex entry = matrix[k][l];
        result[k] += entry.getReal() * vector[l] - entry.getImaginary() * vector[n + l];
        result[n + k] += entry.getReal() * vector[n + l] + entry.getImaginary() * vector[l];
      }
    }
    return result;
  }

  private void addStations(Conductor conductor, int owner, Progress progress) {
    Winding winding = conductor.coil().winding();
    WireSection wire = winding.wire();
    double size = Math.max(wire.width(), wire.height());
    double shortest = Math.max(size, winding.length() / STATIONS);
    Map<Long, Section> sections = new HashMap<>();
    for (Stretch stretch : Stretch.of(winding, shortest, Math.max(LONGEST * size, 2 * shortest))) {
      progress.checkCancelled();
      long steps =
          (long) Math.floor(Math.log(stretch.width() / wire.width()) / Math.log(WIDTH_STEP) + 0.1);
      Section section =
          sections.computeIfAbsent(
              steps,
              unused ->
                  Section.of(
                      wire, wire.width() * Math.pow(WIDTH_STEP, (double) steps), conductor.bore()));
      stations.add(new Station(stretch, section, owner));
    }
  }

  private List<List<Station.Neighbour>> findNeighbours(Progress progress) {
    BoxTree tree = BoxTree.spanning(places(Stretch::from), places(Stretch::to));
    List<List<Station.Neighbour>> all =
        new ArrayList<>(Collections.nCopies(stations.size(), List.of()));
    Parallel.forEach(
        stations.size(),
        progress,
        s -> {
          Station station = stations.get(s);
          double reach = REACH * station.section().size();
          List<Station.Neighbour> found = new ArrayList<>();
          tree.forEachNear(
              station.stretch().middle(),
              reach,
              other -> station.neighbour(stations.get(other), other, reach).ifPresent(found::add));
          all.set(s, found);
        });
    return all;
  }

  private double[][] excite(Coil coil, int owner, Progress progress) {
    Points middles = places(Stretch::middle);
    IntFunction<Vec3> iron = ironField(coil, middles, progress);
    List<Station> sources = stations.stream().filter(one -> one.owner() == owner).toList();
    double[][] excitations = new double[stations.size()][];
    Parallel.forEach(
        stations.size(),
        progress,
        s -> {
          Station station = stations.get(s);
          Vec3 middle = middles.get(s);
          double x = 0;
          double y = 0;
          double z = 0;
          for (Station source : sources) {
            Vec3 part = source.fieldAt(middle);
            x += source.stretch().share() * part.x();
            y += source.stretch().share() * part.y();
            z += source.stretch().share() * part.z();
          }
          double[] excitation = station.excitation(new Vec3(x, y, z).plus(iron.apply(s)));
          for (Station.Neighbour neighbour : neighbours.get(s)) {
            Vectors.addScaled(excitation, current(neighbour.station(), owner), neighbour.steady());
          }
          excitation[0] = current(s, owner);
          excitations[s] = excitation;
        });
    return excitations;
  }

  private static IntFunction<Vec3> ironField(Coil coil, Points points, Progress progress) {
    if (coil.basis() instanceof WireBasis) {
      return s -> Vec3.ZERO;
    }
    Points whole = coil.fieldPerAmpere(points, progress.quiet());
    Points free =
        new WireBasis(coil.winding()).fieldOf(coil.winding().currents(1), points, progress.quiet());
    return s -> whole.get(s).minus(free.get(s));
  }

  private double current(int station, int driven) {
    return owner(station) == driven ? stations.get(station).stretch().share() : 0;
  }

  private Points places(Function<Stretch, Vec3> place) {
    return Points.of(stretches().stream().map(place).toList());
  }
}
