import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Builds a checkout if a source has changed. The root's coilsmith.cmd runs it from its source. */
public final class BuildIfStale {
  private static final List<String> SOURCES =
      List.of("pom.xml", "application", "branding", "modules", "nbproject", "docs/examples");

  private final Path root;
  private final Path target;

  private BuildIfStale(Path root) {
    this.root = root;
    this.target = root.resolve("application/target");
  }

  /** Takes the checkout's folder. */
  public static void main(String[] args) throws IOException, InterruptedException {
    BuildIfStale checkout = new BuildIfStale(Path.of(args[0]).toAbsolutePath().normalize());
    if (checkout.isStale()) {
      Path lock = Files.createDirectories(checkout.root.resolve("target")).resolve("build.lock");
      try (FileChannel turn =
          FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        turn.lock();
        if (checkout.isStale() && !checkout.build()) {
          System.exit(1);
        }
      }
    }
  }

  /** A full Maven build ends with the package, and is as good as one of ours. */
  private boolean isStale() {
    long built =
        children(target.toFile())
            .filter(file -> file.getName().matches("built|coilsmith-.*-windows\\.zip"))
            .mapToLong(File::lastModified)
            .max()
            .orElse(0);
    return !Files.isRegularFile(target.resolve("coilsmith/bin/coilsmith.cmd"))
        || SOURCES.stream().anyMatch(name -> hasChanged(root.resolve(name).toFile(), built, false));
  }

  /** Folders under src/main count too, since deleting a file changes only its folder. */
  private static boolean hasChanged(File file, long built, boolean inMain) {
    Path path = file.toPath();
    if (path.endsWith("target") || path.endsWith("src/test")) {
      return false;
    }
    return (file.lastModified() > built && (inMain || file.isFile()))
        || children(file)
            .anyMatch(child -> hasChanged(child, built, inMain || path.endsWith("src/main")));
  }

  private static Stream<File> children(File folder) {
    return Stream.ofNullable(folder.listFiles()).flatMap(Stream::of);
  }

  private boolean build() throws IOException, InterruptedException {
    System.err.println(
        "coilsmith: building; the first build also downloads its libraries and takes a few minutes");
    Files.deleteIfExists(target.resolve("built"));
    if (Files.exists(target.resolve("coilsmith"))) {
      try (Stream<Path> old = Files.walk(target.resolve("coilsmith"))) {
        if (!old.sorted(Comparator.reverseOrder()).allMatch(path -> path.toFile().delete())) {
          System.err.println("coilsmith: the last build is in use; close Coilsmith, and try again");
          return false;
        }
      }
    }
    Path started = Files.writeString(root.resolve("target/build-started"), "started");
    Path log = root.resolve("target/build.log");
    Process maven =
        new ProcessBuilder(
                "cmd", "/c", "mvn", "--batch-mode", "--no-transfer-progress", "-Dquick", "package")
            .directory(root.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    maven.getOutputStream().close();
    if (maven.waitFor() != 0) {
      Files.readAllLines(log, StandardCharsets.ISO_8859_1).stream()
          .filter(line -> line.contains("[ERROR]"))
          .limit(20)
          .forEach(System.err::println);
      System.err.println("coilsmith: the build failed; its log is " + log);
      return false;
    }
    Files.move(started, target.resolve("built"), StandardCopyOption.REPLACE_EXISTING);
    return true;
  }
}
