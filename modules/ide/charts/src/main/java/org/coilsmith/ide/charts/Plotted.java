package org.coilsmith.ide.charts;

import java.util.List;
import org.coilsmith.pictures.api.Chart;
import org.coilsmith.pictures.api.Picture;
import org.coilsmith.pictures.api.TextTable;

/** What a {@link Plot} makes. */
public sealed interface Plotted {
  /** A chart. */
  record Curves(Chart chart) implements Plotted {}

  /** Pictures side by side. */
  record Maps(List<Picture> pictures) implements Plotted {}

  /** A table, whose first columns may be names. */
  record Numbers(TextTable table, int leftColumns) implements Plotted {}

  /** Why there is nothing to show. */
  record Nothing(String reason) implements Plotted {}
}
