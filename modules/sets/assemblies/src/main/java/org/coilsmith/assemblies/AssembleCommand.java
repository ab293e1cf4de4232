package org.coilsmith.assemblies;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.assemblies.api.AssemblyRun;
import org.coilsmith.assemblies.api.AssemblyTables;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.numerics.api.DenseAlgebra;
import org.coilsmith.pictures.api.TextTable;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code coilsmith assemble}. */
@ServiceProvider(service = Subcommand.class)
public final class AssembleCommand implements Subcommand {
  /** The figures that are printed unasked. */
  private static final Pattern HEADLINE =
      Pattern.compile(
          "[^.]*|stack\\.[^.]*|build_tolerance\\.[^.]*|(?!stack|coupling|build_tolerance|scanner).*");

  @Override
  public String name() {
    return "assemble";
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new Invocation(terminal);
  }

  @Command(
      description = "Designs several coils together. Run it again to solve only what has changed.")
  static final class Invocation implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The assembly file.")
    Path file = Path.of("");

    @Option(
        names = "--out",
        required = true,
        paramLabel = "DIR",
        description = "The folder for assembly.json and each member's run.")
    Path folder = Path.of("");

    @Option(
        names = "--set",
        paramLabel = "KEY=VALUE",
        description =
            "Replaces a value of the assembly, or of a member, as in gx.winding.contours=24.")
    Map<String, String> overrides = new LinkedHashMap<>();

    @Option(names = "--fresh", description = "Solves every member, whatever the folder holds.")
    boolean fresh;

    @Option(
        names = {"-v", "--verbose"},
        description = "Logs each stage with its time, and prints every figure.")
    boolean verbose;

    Invocation(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public Integer call() {
      DenseAlgebra.preload();
      AssemblyRun run =
          Assembly.read(file, overrides).solve(folder, fresh, terminal.progress(verbose));
      terminal.clearProgress();
      PrintWriter out = terminal.out();
      out.println(run.name() + ": " + run.status());
      run.caveats().forEach(caveat -> out.println("  But: " + caveat));
      TextTable sheet = AssemblyTables.buildSheet(run);
      print(
          new TextTable(
              sheet.headings(),
              sheet.rows().stream()
                  .filter(row -> verbose || !row.get(0).matches("Mutual.*|Lead.*"))
                  .toList()));
      out.println("Inductances, with the couplings below the diagonal");
      print(AssemblyTables.matrix(run));
      print(
          new TextTable(
              List.of(),
              run.findings(Figure.class).stream()
                  .filter(figure -> verbose || HEADLINE.matcher(figure.key()).matches())
                  .map(figure -> List.of(figure.label(), figure.text()))
                  .toList()));
      out.flush();
      for (Member member : run.members()) {
        member.run().findings(Note.class).stream()
            .filter(Note::warning)
            .forEach(
                note ->
                    terminal
                        .err()
                        .println("warning: Member " + member.name() + ": " + note.text()));
      }
      run.findings(Note.class)
          .forEach(
              note ->
                  terminal.err().println((note.warning() ? "warning: " : "note: ") + note.text()));
      run.misses().forEach(miss -> terminal.err().println("missed: " + miss));
      terminal.err().flush();
      out.println("Files are in " + folder);
      return run.met() ? Terminal.MET : Terminal.MISSED;
    }

    private void print(TextTable table) {
      List<List<String>> rows =
          Stream.concat(Stream.of(table.headings()), table.rows().stream())
              .filter(row -> !row.isEmpty())
              .toList();
      for (List<String> row : rows) {
        StringBuilder line = new StringBuilder();
        for (int k = 0; k < row.size(); k++) {
          int column = k;
          int width = rows.stream().mapToInt(cells -> cells.get(column).length()).max().orElse(0);
          line.append("  ").append(row.get(k)).append(" ".repeat(width - row.get(k).length()));
        }
        terminal.out().println(line.toString().stripTrailing());
      }
    }
  }
}
