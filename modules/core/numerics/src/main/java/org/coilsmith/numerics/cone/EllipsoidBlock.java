package org.coilsmith.numerics.cone;

import java.util.Arrays;
import org.coilsmith.numerics.api.ConeProgram;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.numerics.api.QuadraticForm;
import org.coilsmith.numerics.api.Vectors;
import org.coilsmith.numerics.api.Whitening;

/** One cone whose tail is the whitened unknowns: a bound on the root of a quadratic form. */
public final class EllipsoidBlock extends Block {
  private final QuadraticForm form;
  private final Whitening whitening;
  private final double scale;
  private final ConeProgram.Radius radius;

  public EllipsoidBlock(QuadraticForm form, double factor, ConeProgram.Radius radius) {
    super(1, form.size() + 1);
    this.form = form;
    this.whitening = form.whitening(Progress.NONE);
    this.scale = Math.sqrt(factor);
    this.radius = radius;
    constant[0] = radius.constant();
  }

  @Override
  double[] times(double[] v, double[] y) {
    double[] s = new double[size];
    s[0] = radius.extra() < 0 ? 0 : radius.factor() * v[form.size() + radius.extra()];
    double[] tail = Vectors.scaled(whitening.whiten(Arrays.copyOf(v, form.size())), scale);
    System.arraycopy(tail, 0, s, 1, tail.length);
    return s;
  }

  @Override
  void addTransposed(double[] z, double[] v, double[] y) {
    // U' = Q U^-1.
    double[] back = form.times(whitening.unwhiten(Arrays.copyOfRange(z, 1, size)));
    for (int i = 0; i < back.length; i++) {
      v[i] += scale * back[i];
    }
    if (radius.extra() >= 0) {
      v[form.size() + radius.extra()] += radius.factor() * z[0];
    }
  }

  @Override
  void addCurvature(Scaling scaling, NewtonMatrix curvature) {
    double weight = 1 / (scaling.eta[0] * scaling.eta[0]);
    double[] reflected = Vectors.scaled(scaling.w, -Math.sqrt(2 * weight));
    reflected[0] = -reflected[0];
    double[] outer = new double[curvature.size()];
    addTransposed(reflected, outer, outer);
    curvature.addOuter(outer);
    curvature.addForm(weight * scale * scale, form);
    if (radius.extra() >= 0) {
      int head = form.size() + radius.extra();
      curvature.add(head, head, -weight * radius.factor() * radius.factor());
    }
  }
}
