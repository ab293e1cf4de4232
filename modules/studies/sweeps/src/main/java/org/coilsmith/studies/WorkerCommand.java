package org.coilsmith.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.studies.store.StudyFolder;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code coilsmith sweep-points}, which executors start on other machines. */
@ServiceProvider(service = Subcommand.class)
public final class WorkerCommand implements Subcommand {
  @Override
  public String name() {
    return StudyRun.WORKER;
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new Invocation(terminal);
  }

  @Command(hidden = true, description = "Solves points that a sweep has left in its folder.")
  static final class Invocation implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "DIR", description = "The sweep's folder.")
    Path path = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "ID", description = "The points.")
    List<String> points = new ArrayList<>();

    Invocation(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public Integer call() {
      StudyFolder folder = new StudyFolder(path);
      PointSolver solver = new PointSolver(folder);
      for (String point : points) {
        terminal.out().println("Solving " + point);
        solver.solve(folder.readRequest(point), Progress.NONE);
      }
      return Terminal.MET;
    }
  }
}
