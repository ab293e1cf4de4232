package org.coilsmith.pictures.api;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.coilsmith.api.io.CsvWriter;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.units.Units;

/** A table whose cells are ready for people to read. */
public record TextTable(List<String> headings, List<List<String>> rows) {
  /** Numbers to six digits, each column in a fitting unit that its heading names. */
  public static TextTable of(DataTable table) {
    List<String> headings = new ArrayList<>();
    List<IntFunction<String>> columns = new ArrayList<>();
    for (DataTable.Column column : table.columns()) {
      double reach =
          Arrays.stream(column.values()).filter(Double::isFinite).map(Math::abs).max().orElse(1);
      double size = column.unit().isEmpty() ? 1 : Measure.of(column).scaled(reach).size();
      headings.add(column.unit().isEmpty() ? column.label() : Measure.of(column).title(reach));
      columns.add(
          row -> {
            double value = column.values()[row];
            // What is left of a zero after rounding errors would only distract.
            return Double.isNaN(value)
                ? ""
                : Units.number(Math.abs(value) < 1e-12 * reach ? 0 : value / size, 6);
          });
    }
    return new TextTable(
        headings,
        IntStream.range(0, table.rowCount())
            .mapToObj(row -> columns.stream().map(column -> column.apply(row)).toList())
            .toList());
  }

  /** Writes the cells as they read. */
  public void writeCsv(Appendable out) throws IOException {
    CsvWriter csv = new CsvWriter(out, headings);
    for (List<String> row : rows) {
      csv.row(row.toArray());
    }
  }
}
