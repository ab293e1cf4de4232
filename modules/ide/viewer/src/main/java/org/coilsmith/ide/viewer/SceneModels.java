package org.coilsmith.ide.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coilsmith.api.result.Run;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Shown;
import org.coilsmith.ide.viewer.scene.FieldParts;
import org.coilsmith.ide.viewer.scene.Model;
import org.coilsmith.ide.viewer.scene.Models;
import org.coilsmith.ide.viewer.scene.Part;
import org.coilsmith.mapping.api.CoilField;
import org.coilsmith.mapping.api.FieldMap;
import org.coilsmith.numerics.api.Progress;

/** Builds the models of a 3D view, and repeats only the work that a change touches. */
public record SceneModels(
    List<Shown> items,
    List<Model> bare,
    List<List<Part>> arrows,
    Optional<MapChoice> choice,
    List<FieldMap> maps,
    List<Model> models) {
  public static final SceneModels NONE =
      new SceneModels(List.of(), List.of(), List.of(), Optional.empty(), List.of(), List.of());

  /** The runs, if every item is one. */
  public static List<Run> runs(List<Shown> items) {
    return items.stream().allMatch(OpenRun.class::isInstance)
        ? items.stream().map(item -> ((OpenRun) item).run()).toList()
        : List.of();
  }

  /**
   * The models of some items, with arrows and a slice if they are wanted and the items are runs.
   */
  public SceneModels next(
      List<Shown> wanted, boolean withArrows, Optional<MapChoice> slice, Progress progress) {
    boolean same = wanted == items;
    List<Run> runs = runs(wanted);
    List<Model> plain = same ? bare : wanted.stream().map(Models::of).toList();
    List<List<Part>> pointers =
        same && !arrows.isEmpty()
            ? arrows
            : withArrows
                ? runs.stream().map(run -> FieldParts.arrows(CoilField.of(run), progress)).toList()
                : List.of();
    List<FieldMap> fields =
        slice
            .map(
                one ->
                    same && choice.filter(one::sameMaps).isPresent()
                        ? maps
                        : one.maps(runs, progress))
            .orElse(List.of());
    List<Model> whole = new ArrayList<>();
    for (int i = 0; i < plain.size(); i++) {
      Model model = pointers.isEmpty() ? plain.get(i) : plain.get(i).with(pointers.get(i));
      if (slice.isPresent() && slice.get().shows(fields.get(i))) {
        model =
            model.with(
                FieldParts.slice(
                    fields.get(i),
                    slice.get().quantity(),
                    slice.get().scale(fields),
                    slice.get().boundary()));
      }
      whole.add(model);
    }
    return new SceneModels(wanted, plain, pointers, slice, fields, whole);
  }
}
