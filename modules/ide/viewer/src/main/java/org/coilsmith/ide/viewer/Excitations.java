package org.coilsmith.ide.viewer;

import java.util.List;
import java.util.Optional;
import org.coilsmith.ide.core.api.OpenRun;
import org.coilsmith.ide.core.api.Shown;
import org.coilsmith.ide.widgets.api.Bar;
import org.coilsmith.ide.widgets.api.Chooser;

/**
 * The list that chooses an {@link Excitation}, which shows only for one run of several channels.
 */
public final class Excitations<T extends Shown> {
  private final Chooser<Excitation> chooser;
  private final Class<T> type;
  private List<T> given = List.of();
  private Excitation applied = Excitation.OWN;
  private List<T> excited = List.of();

  public Excitations(Bar bar, String prefix, Class<T> type, Runnable changed) {
    this.type = type;
    chooser =
        new Chooser<>(
            prefix + ".currents",
            "One channel at 1 A, or one current set",
            chosen -> changed.run());
    chooser.setVisible(false);
    bar.add(chooser);
  }

  /** The items with the chosen currents; the same list until either changes. */
  public List<T> apply(List<T> items) {
    Optional<OpenRun> run =
        items.size() == 1 && items.get(0) instanceof OpenRun open
            ? Optional.of(open)
            : Optional.empty();
    List<Excitation> all =
        run.map(open -> Excitation.of(open.run())).orElse(List.of(Excitation.OWN));
    String name = chooser.value().map(Excitation::name).orElse("");
    chooser.offer(all, all.stream().filter(one -> one.name().equals(name)).findFirst());
    chooser.setVisible(all.size() > 1);
    Excitation chosen = chooser.value().orElseThrow();
    if (items != given || !chosen.equals(applied)) {
      given = items;
      applied = chosen;
      excited =
          chosen.equals(Excitation.OWN) ? items : List.of(type.cast(chosen.of(run.orElseThrow())));
    }
    return excited;
  }
}
