package org.coilsmith.tableformats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.result.Note;
import org.coilsmith.spi.TableFormat;
import org.coilsmith.tableformats.arrays.ArrayTable;
import org.coilsmith.tableformats.arrays.NpyFiles;
import org.openide.util.lookup.ServiceProvider;

/** The arrays of a NumPy file. */
@ServiceProvider(service = TableFormat.class, position = 200)
public final class NumpyFormat extends BinaryFormat {
  @Override
  public String id() {
    return "numpy";
  }

  @Override
  public String description() {
    return "The arrays of a NumPy file.";
  }

  @Override
  public List<String> suffixes() {
    return List.of("npy", "npz");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return ArrayTable.KEYS;
  }

  @Override
  String kind() {
    return "a NumPy file";
  }

  @Override
  String convert(Path file, byte[] bytes, Settings keys, Consumer<Note> notes) throws IOException {
    return ArrayTable.text(file, NpyFiles.read(file, bytes), keys, notes);
  }
}
