package org.coilsmith.cli;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.numerics.api.DenseAlgebra;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.physics.api.Processor;
import org.coilsmith.support.Gmsh;
import org.coilsmith.support.Programs;
import org.coilsmith.support.Stamp;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;

/** {@code coilsmith doctor}. */
@ServiceProvider(service = Subcommand.class)
public final class DoctorCommand implements Subcommand {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final String GL_ANSWER = "OpenGL: ";

  @Override
  public String name() {
    return "doctor";
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new Invocation(terminal);
  }

  @Command(
      description =
          "Prints what Coilsmith finds here: Java, BLAS, vectors, OpenGL, memory and Gmsh.")
  static final class Invocation implements Callable<Integer> {
    private final Terminal terminal;

    Invocation(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public Integer call() {
      row(
          "Coilsmith",
          Stamp.version() + ", in " + System.getProperty("coilsmith.home", "a class path"));
      row(
          "System",
          System.getProperty("os.name")
              + " "
              + System.getProperty("os.version")
              + " on "
              + System.getProperty("os.arch")
              + ", "
              + Runtime.getRuntime().availableProcessors()
              + " processors");
      row(
          "Java",
          Runtime.version()
              + " by "
              + System.getProperty("java.vendor")
              + ", in "
              + System.getProperty("java.home"));
      row("BLAS", DenseAlgebra.description());
      row("Vectors", vectors());
      row("OpenGL", openGl());
      row("Memory", memory());
      row("Gmsh", gmsh());
      row("User folder", System.getProperty("coilsmith.userdir", "none"));
      return Terminal.MET;
    }

    private void row(String label, String found) {
      terminal.out().printf(Locale.ROOT, "%-13s%s%n", label, found);
      terminal.out().flush();
    }
  }

  private static String vectors() {
    int width = Processor.vectorWidth();
    if (width > 1) {
      return Double.SIZE * width + " bits, or " + width + " doubles at once";
    }
    return "none, so fields and inductances are slower: "
        + ("false".equals(System.getProperty("coilsmith.vector"))
            ? "coilsmith.vector turns them off"
            : ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()
                ? "Java was started without the module jdk.incubator.vector"
                : "this processor has none that fit");
  }

  private static String memory() {
    return String.format(
        Locale.ROOT,
        "%.1f GB for a design, of %.1f GB; COILSMITH_JAVA_OPTIONS can change that, as with -Xmx16g",
        Runtime.getRuntime().maxMemory() / 1e9,
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize()
            / 1e9);
  }

  private static String openGl() {
    String none = "none, so the IDE has no 3D view: ";
    Path jogl =
        Path.of(
                System.getProperty("coilsmith.home", ""),
                "coilsmith",
                "modules",
                "org-coilsmith-libs-jogl.jar")
            .toAbsolutePath();
    if (!Files.isRegularFile(jogl)) {
      return none + jogl + " is missing";
    }
    if (System.getProperty("os.name").equals("Linux")
        && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
      return "not tried, since DISPLAY is not set; only the IDE needs it";
    }
    ProcessBuilder probe =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Djava.awt.headless=true",
            "-cp",
            jogl.toString(),
            "org.coilsmith.libs.jogl.DriverProbe");
    try {
      // A crash leaves its report in the working folder.
      String printed =
          Programs.run(
                  probe.directory(Path.of(System.getProperty("java.io.tmpdir")).toFile()),
                  PATIENCE,
                  Progress.NONE)
              .printed();
      return printed
          .lines()
          .filter(line -> line.startsWith(GL_ANSWER))
          .map(line -> line.substring(GL_ANSWER.length()))
          .findFirst()
          .orElseGet(() -> none + lastWords(printed));
    } catch (IOException e) {
      return none + "the driver was asked, and " + e.getMessage();
    }
  }

  private static String gmsh() {
    String none = "none, so STEP files cannot be read: ";
    try {
      Path program = Gmsh.find();
      Programs.Ending ending =
          Programs.run(
              new ProcessBuilder(program.toString(), "--version"), PATIENCE, Progress.NONE);
      return ending.code() == 0
          ? lastWords(ending.printed()) + ", at " + program
          : none + program + " failed: " + lastWords(ending.printed());
    } catch (IOException e) {
      return none + e.getMessage();
    }
  }

  /** The last line that is not part of a stack trace or a crash report. */
  private static String lastWords(String printed) {
    return printed
        .lines()
        .filter(line -> line.matches("[^\\s#].*"))
        .reduce((first, last) -> last)
        .orElse("it printed nothing");
  }
}
