package org.coilsmith.tableformats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Note;
import org.coilsmith.spi.TableFormat;
import org.coilsmith.tableformats.arrays.ArrayTable;
import org.coilsmith.tableformats.arrays.MatFiles;
import org.openide.util.lookup.ServiceProvider;

/** The variables of a MATLAB file. */
@ServiceProvider(service = TableFormat.class, position = 300)
public final class MatlabFormat extends BinaryFormat {
  @Override
  public String id() {
    return "matlab";
  }

  @Override
  public String description() {
    return "The variables of a MATLAB file.";
  }

  @Override
  public List<String> suffixes() {
    return List.of("mat");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return ArrayTable.KEYS;
  }

  @Override
  String kind() {
    return "a MATLAB file";
  }

  @Override
  String convert(Path file, byte[] bytes, Settings keys, Consumer<Note> notes) throws IOException {
    return ArrayTable.text(file, MatFiles.read(file, bytes), keys, notes);
  }

  /** In Octave's own text, one variable would pass for more rows of the one before. */
  @Override
  String plain(Path file, String text) {
    if (text.lines().filter(line -> line.matches("# (name|ndims): .*")).count() > 1) {
      throw new InputException(
          Place.of(file), "this is Octave's own text format; save the variables with save -v7");
    }
    return text;
  }
}
