package org.coilsmith.api.io;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Writes CSV that is the same in every locale, and that no spreadsheet takes for a formula. */
public final class CsvWriter {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private final Appendable out;

  /** Starts a table by writing its header. */
  public CsvWriter(Appendable out, List<String> header) throws IOException {
    this.out = out;
    row(header.toArray());
  }

  /** Writes numbers exactly, NaN as an empty cell, and anything else as text. */
  public void row(Object... cells) throws IOException {
    for (int i = 0; i < cells.length; i++) {
      if (cells[i] instanceof Number number) {
        out.append(i == 0 ? "" : ",")
            .append(Double.isNaN(number.doubleValue()) ? "" : number.toString());
      } else {
        String text = cells[i].toString();
        // A signed number with a unit, such as "-5 mm", is harmless and stays as it is.
        boolean formula =
            text.matches("(?s)[-+=@\\t\\r].*")
                && !text.matches("[-+][\\d.]+[\\p{L}\\d %/^]*([eE][-+]\\d+[\\p{L} %/]*)?");
        FORMAT.print(formula ? "'" + text : text, out, i == 0);
      }
    }
    FORMAT.println(out);
  }
}
