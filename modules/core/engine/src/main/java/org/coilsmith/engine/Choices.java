package org.coilsmith.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coilsmith.api.coil.CurrentModel;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.design.Keys;
import org.coilsmith.api.problem.Job;
import org.coilsmith.api.result.Note;
import org.coilsmith.spi.CurrentKind;
import org.coilsmith.spi.Extension;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Plugins;
import org.coilsmith.spi.WireJoiner;

/** Settles which kind of current and which joiner serve a design. */
final class Choices {
  private Choices() {}

  /** The current that the design describes, if it describes any yet. */
  static Optional<CurrentModel> model(Job job) {
    Optional<CurrentKind> named = job.design().currentKind();
    return named.isPresent()
        ? Optional.of(modelOf(named.get(), job))
        : askedForFirst(CurrentKind.class, job)
            .flatMap(kind -> kind.model(job).stream())
            .findFirst();
  }

  static WireJoiner joiner(Job job) {
    Design design = job.design();
    return design
        .joiner()
        .or(() -> askedForFirst(WireJoiner.class, job).findFirst())
        .orElseThrow(() -> design.winding().error(Keys.JOIN, "no installed plug-in joins wires"));
  }

  private static CurrentModel modelOf(CurrentKind named, Job job) {
    CurrentModel model =
        named
            .model(job)
            .orElseThrow(
                () ->
                    job.design()
                        .solver()
                        .settings()
                        .error(
                            "current-kind is \""
                                + named.id()
                                + "\", and the design describes no such current; add its section, or take \"auto\""));
    // The kinds of one plug-in may share their keys.
    Optional<String> plugin = Plugins.of(named);
    Extensions.all(CurrentKind.class).stream()
        .filter(
            other ->
                !other.equals(named)
                    && (plugin.isEmpty() || !plugin.equals(Plugins.of(other)))
                    && isAskedFor(other, job))
        .forEach(
            other ->
                job.report(
                    Note.warning(
                        "The keys of the current \""
                            + other.id()
                            + "\" are not used, since solver.current-kind is \""
                            + named.id()
                            + "\".")));
    return model;
  }

  private static <E extends Extension> Stream<E> askedForFirst(Class<E> point, Job job) {
    List<E> all = Extensions.all(point);
    List<E> asked = all.stream().filter(extension -> isAskedFor(extension, job)).toList();
    return Stream.concat(asked.stream(), all.stream().filter(other -> !asked.contains(other)));
  }

  private static boolean isAskedFor(Extension extension, Job job) {
    return OptionalCall.call(
            extension, () -> extension.isAskedFor(job.design()), job.design(), job::report)
        .orElse(false);
  }
}
