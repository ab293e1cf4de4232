package org.coilsmith.support;

import java.io.IOException;
import java.io.Writer;
import org.coilsmith.api.io.CsvWriter;
import org.coilsmith.api.result.DataTable;

/** A run's table as CSV in SI units. */
public final class TableCsv {
  private TableCsv() {}

  public static void write(DataTable table, Writer out) throws IOException {
    CsvWriter csv = new CsvWriter(out, table.columns().stream().map(TableCsv::heading).toList());
    for (int index = 0; index < table.rowCount(); index++) {
      int row = index;
      csv.row(table.columns().stream().map(column -> column.values()[row]).toArray());
    }
  }

  private static String heading(DataTable.Column column) {
    String unit =
        column.unit().equals("%")
            ? "fraction"
            : column.unit().equals("deg") ? "rad" : column.unit();
    return unit.isEmpty() ? column.label() : column.label() + " [" + unit + "]";
  }
}
