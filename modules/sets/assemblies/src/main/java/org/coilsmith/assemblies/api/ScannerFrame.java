package org.coilsmith.assemblies.api;

import java.util.List;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.result.Run;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Provisional;

/**
 * How the scanner's axes lie in the designs'.
 *
 * @param centre the isocentre, in metres
 * @param axes the unit vectors of the scanner's x, y and z
 */
@Provisional
public record ScannerFrame(Vec3 centre, List<Vec3> axes) {
  public ScannerFrame {
    axes = List.copyOf(axes);
  }

  /** The place in the designs' coordinates of a point in the scanner's. */
  public Vec3 toDesign(Vec3 point) {
    return centre
        .plus(point.x(), axes.get(0))
        .plus(point.y(), axes.get(1))
        .plus(point.z(), axes.get(2));
  }

  /** The reverse of {@link #toDesign}. */
  public Vec3 toScanner(Vec3 point) {
    Vec3 from = point.minus(centre);
    return new Vec3(from.dot(axes.get(0)), from.dot(axes.get(1)), from.dot(axes.get(2)));
  }

  /** The gradient of a run's field along B0 at the isocentre, in the scanner's axes and T/m/A. */
  public Vec3 gradientPerAmpere(Run run, Progress progress) {
    double step = 1e-4 * run.driven().basis().elements().positions().bounds().diagonal();
    Points around =
        Points.generate(6, i -> centre.plus(i % 2 == 0 ? step : -step, axes.get(i / 2)));
    double[] b = run.driven().fieldPerAmpere(around, progress.quiet()).along(run.axis().unit());
    return new Vec3(b[0] - b[1], b[2] - b[3], b[4] - b[5]).times(0.5 / step);
  }

  /**
   * What the scanner is calibrated to: a member's gradient along its own axis at the isocentre, in
   * T/m/A. It is negative if the leads must be swapped.
   */
  public double sensitivity(Member member, Progress progress) {
    return gradientPerAmpere(member.run(), progress).dot(member.axis().orElseThrow().unit());
  }
}
