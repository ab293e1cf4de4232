package org.coilsmith.spi;

import java.util.OptionalInt;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.problem.Judge;
import org.coilsmith.api.problem.Problem;
import org.coilsmith.api.problem.Solution;

/** Decides the number of turns of a surface design with contours = "auto". */
public interface ContourChooser extends Extension {
  /** The number of contour levels; empty to keep what {@link Judge#contours} gives. */
  OptionalInt contours(Problem problem, Solution solution, Job job);
}
