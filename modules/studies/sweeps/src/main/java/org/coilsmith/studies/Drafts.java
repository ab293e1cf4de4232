package org.coilsmith.studies;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.io.InputError;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.studies.store.Request;

/**
 * Turns points into designs. Each design file is read once, so that edits do not reach a running
 * study.
 */
final class Drafts {
  /** The varied key that names the design file. */
  private static final String DESIGN = "design";

  /** Keys that change no operator. */
  private static final Pattern CHEAP =
      Pattern.compile(
          "(winding|solver|objective|constraint|build-tolerance)\\..*|.*\\.(tolerance|strength|weight)|name");

  private final Plan plan;
  private final Map<Path, String> texts = new HashMap<>();

  /**
   * A point, with either its design or its fault.
   *
   * @param sharing from the surface down, digests that are equal where points share operators
   */
  record Draft(
      Map<String, String> values,
      Optional<Request> request,
      Optional<InputException> fault,
      List<String> sharing) {}

  Drafts(Plan plan) {
    this.plan = plan;
  }

  /** If every point is invalid, the fault lies in the study and not in a value. */
  static void requireOneValid(Stream<Draft> drafts) {
    List<InputException> faults = new ArrayList<>();
    for (var each = drafts.iterator(); each.hasNext(); ) {
      Optional<InputException> fault = each.next().fault();
      if (fault.isEmpty()) {
        return;
      }
      faults.add(fault.get());
    }
    throw faults.get(0);
  }

  Draft of(Map<String, String> values) {
    Map<String, String> overrides = new LinkedHashMap<>(plan.fixed());
    overrides.putAll(values);
    String named = overrides.remove(DESIGN);
    try {
      Path file = named == null ? plan.design() : sibling(named);
      if (Assembly.isNamed(file)) {
        Request request =
            Request.ofAssembly(file, texts.computeIfAbsent(file, TextFiles::read), overrides);
        return new Draft(values, Optional.of(request), Optional.empty(), List.of("", ""));
      }
      Design design = Designs.parse(texts.computeIfAbsent(file, TextFiles::read), file, overrides);
      Map<String, String> inputs = Designs.inputs(design);
      return new Draft(
          values,
          Optional.of(Request.of(design, inputs)),
          Optional.empty(),
          List.of(
              digest(inputs, key -> key.startsWith("surface.")),
              digest(inputs, CHEAP.asMatchPredicate().negate())));
    } catch (InputException e) {
      return new Draft(
          values,
          Optional.empty(),
          Optional.of(new InputException(e.errors().stream().map(this::located).toList())),
          List.of());
    }
  }

  private Path sibling(String name) {
    try {
      return plan.file().resolveSibling(name.replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      throw new InputException(
          plan.places().getOrDefault(DESIGN, Place.of(plan.file())),
          "\"" + name + "\" is not the name of a file");
    }
  }

  /** The engine blames --set for any override; this blames the flag or line that gave it. */
  private InputError located(InputError error) {
    String key = error.place().key();
    if (!error.place().file().equals("--set")) {
      return error;
    }
    return plan.places().entrySet().stream()
        .filter(
            named ->
                (key + ".").startsWith(named.getKey() + ".")
                    || named.getKey().startsWith(key + "."))
        .findFirst()
        .map(Map.Entry::getValue)
        .map(
            place ->
                new InputError(
                    new Place(place.file(), place.line(), place.column(), key),
                    error.cause(),
                    error.spots()))
        .orElse(error);
  }

  private static String digest(Map<String, String> inputs, Predicate<String> wanted) {
    Map<String, String> part = new HashMap<>(inputs);
    part.keySet().removeIf(wanted.negate());
    return Request.digest(part);
  }
}
