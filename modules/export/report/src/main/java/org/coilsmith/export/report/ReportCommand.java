package org.coilsmith.export.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.coilsmith.api.io.AtomicFiles;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.result.Run;
import org.coilsmith.assemblies.api.AssemblyRun;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.support.Stamp;
import org.coilsmith.support.folder.OwnedFolder;
import org.coilsmith.support.folder.Owner;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code coilsmith report}. */
@ServiceProvider(service = Subcommand.class)
public final class ReportCommand implements Subcommand {
  @Override
  public String name() {
    return "report";
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new Invocation(terminal);
  }

  @Command(description = "Writes a run or an assembly as one self-contained HTML file.")
  static final class Invocation implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "DIR", description = "The folder of a run or an assembly.")
    Path folder = Path.of("");

    @Option(
        names = "--out",
        paramLabel = "FILE",
        description = "The .html file; by default DIR/report.html.")
    Optional<Path> out = Optional.empty();

    @Option(names = "--no-maps", description = "Leaves out field maps, profiles and harmonics.")
    boolean noMaps;

    Invocation(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public Integer call() {
      if (!Runs.isRun(folder)) {
        throw new InputException(
            Place.of(folder),
            "this is not the folder of a run; make one with \"coilsmith design FILE --out DIR\"");
      }
      Path file = out.orElse(folder.resolve(Report.FILE));
      if (Files.isDirectory(file) || !file.toString().matches("(?is).*\\.html?")) {
        throw new InputException(Place.of(file), "--out must be a file whose name ends in .html");
      }
      // Under its usual name it goes when its run does; under any other it is the user's to keep.
      boolean assembly = AssemblyRun.isStored(folder);
      Owner owner = assembly ? Owner.ASSEMBLY : Owner.RUN;
      OwnedFolder place = OwnedFolder.around(file, isUsual(file) ? owner : Owner.EXPORT);
      String name = String.valueOf(file.getFileName());
      place.check(List.of(name));
      Run run = Runs.read(folder);
      Stamp stamp = Stamp.ofStored(run, folder, design -> Designs.inputs(Designs.read(design)));
      stamp.warning().ifPresent(warning -> terminal.err().println("Warning: " + warning));
      String page =
          assembly
              ? Report.of(AssemblyRun.read(folder), terminal.progress(false))
              : Report.of(stamp.on(run), !noMaps, terminal.progress(false));
      terminal.clearProgress();
      place.write(name, AtomicFiles.utf8(text -> text.write(page)));
      terminal.out().println("Wrote " + file);
      return Terminal.MET;
    }

    private boolean isUsual(Path file) {
      Path around = file.toAbsolutePath().resolveSibling(".");
      try {
        return file.endsWith(Report.FILE)
            && Files.exists(around)
            && Files.isSameFile(around, folder);
      } catch (IOException e) {
        throw InputException.of(file, e);
      }
    }
  }
}
