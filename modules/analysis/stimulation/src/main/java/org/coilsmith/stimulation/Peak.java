package org.coilsmith.stimulation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;

/**
 * The greatest field in any subject.
 *
 * @param field in V/m for each A/s
 */
record Peak(double field, Vec3 place) {
  /** From each subject's field on its faces. */
  static Peak of(List<Subject> subjects, List<Points> fields) {
    return IntStream.range(0, subjects.size())
        .boxed()
        .flatMap(
            k ->
                IntStream.range(0, fields.get(k).size())
                    .mapToObj(
                        face ->
                            new Peak(
                                fields.get(k).get(face).norm(),
                                subjects.get(k).mesh().centroid(face))))
        .max(Comparator.comparingDouble(Peak::field))
        .orElseThrow();
  }
}
