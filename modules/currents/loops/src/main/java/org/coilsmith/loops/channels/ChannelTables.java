package org.coilsmith.loops.channels;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.numerics.api.Matrix;

/** Tables that have a column for each channel. */
final class ChannelTables {
  private ChannelTables() {}

  static DataTable.Column numbers(int count) {
    return new DataTable.Column(
        "Channel", "", IntStream.rangeClosed(1, count).asDoubleStream().toArray());
  }

  /** The leading columns, then those of the matrix. */
  static DataTable of(
      String id,
      String title,
      DataTable.Style style,
      List<DataTable.Column> leading,
      Matrix values,
      String unit) {
    List<DataTable.Column> columns = new ArrayList<>(leading);
    Matrix byChannel = values.transpose();
    for (int k = 0; k < byChannel.rows(); k++) {
      columns.add(new DataTable.Column("Channel " + (k + 1), unit, byChannel.row(k)));
    }
    return new DataTable(id, title, style, List.copyOf(columns));
  }
}
