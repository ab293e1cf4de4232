package org.coilsmith.assemblies.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.assemblies.AssemblyKeys;
import org.coilsmith.assemblies.AssemblyReader;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Provisional;

/**
 * An assembly file whose values, and whose members' designs, have been checked.
 *
 * <pre>{@code
 * AssemblyRun set = Assembly.read(Path.of("set.assembly"), Map.of()).solve(Path.of("out"), Progress.NONE);
 * }</pre>
 */
@Provisional
public interface Assembly {
  /** The suffix of assembly files, without the dot. */
  String SUFFIX = "assembly";

  /** The keys of an assembly file, with those that the installed analyses add. */
  static List<Parameter<?>> parameters() {
    return AssemblyKeys.all();
  }

  /** Whether a file is named as an assembly is. */
  static boolean isNamed(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + SUFFIX);
  }

  /**
   * Reads a file with some values replaced.
   *
   * @param overrides by dotted key, as --set takes them. A key of a member's design follows the
   *     member's name, as in "gx.winding.contours", and one of every member's follows "set.".
   * @throws InputException naming the file and line at fault
   */
  static Assembly read(Path file, Map<String, String> overrides) {
    return parse(TextFiles.read(file), file, overrides);
  }

  /** Reads text as though it stood in this file, which need not exist. */
  static Assembly parse(String text, Path file, Map<String, String> overrides) {
    return AssemblyReader.read(text, file, overrides);
  }

  String name();

  Path file();

  /** The top-level table, which holds the tables that analyses add. */
  Settings settings();

  /** The members' names, in order. */
  List<String> members();

  /** Every file that it reads but its own: the designs, and the files that it and they name. */
  List<InputFile> files();

  /**
   * Every written value and every file's digest, the members' under their names. A stored result is
   * stale when these differ from its {@link AssemblyRun#inputs}.
   */
  Map<String, String> inputs();

  /**
   * Solves the members that the folder does not hold as they are now asked for, analyses the whole,
   * and stores it. Nothing is written until all is solved.
   *
   * @param fresh whether every member is solved, whatever the folder holds
   * @throws InputException if the assembly, a design or the folder is at fault
   * @throws CancellationException if the progress is cancelled
   */
  AssemblyRun solve(Path folder, boolean fresh, Progress progress);

  /** Solves what has changed. */
  default AssemblyRun solve(Path folder, Progress progress) {
    return solve(folder, false, progress);
  }
}
