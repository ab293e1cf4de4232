package org.coilsmith.cli.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.OutputFolder;
import org.coilsmith.api.io.Place;
import org.coilsmith.cli.spi.Subcommand;
import org.coilsmith.cli.spi.Terminal;
import org.coilsmith.spi.Extensions;
import org.coilsmith.spi.Objective;
import org.coilsmith.spi.Plugins;
import org.coilsmith.support.Stamp;
import org.coilsmith.support.folder.OwnedFolder;
import org.coilsmith.support.folder.Owner;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code coilsmith new-plugin}. */
@ServiceProvider(service = Subcommand.class)
public final class NewPluginCommand implements Subcommand {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

  /** Where each template goes. */
  private static final Map<String, String> FILES =
      Map.of(
          "pom.xml", "pom.xml",
          "README.md", "README.md",
          "gitignore", ".gitignore",
          "example.toml", "example.toml",
          "manifest.mf", "src/main/nbm/manifest.mf",
          "Objective.txt", "src/main/java/@FOLDER@/@CLASS@.java",
          "Test.txt", "src/test/java/@FOLDER@/@CLASS@Test.java");

  @Override
  public String name() {
    return "new-plugin";
  }

  @Override
  public Callable<Integer> create(Terminal terminal) {
    return new Invocation(terminal);
  }

  @Command(description = "Writes a Maven project for a plug-in, with an objective and its test.")
  static final class Invocation implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
        paramLabel = "NAME",
        description = "Lower case with dashes: the name of the project and of its objective.")
    String name = "";

    @Option(
        names = "--out",
        paramLabel = "DIR",
        description = "The project's folder; by default NAME.")
    @Nullable Path folder;

    @Option(
        names = "--group",
        paramLabel = "ID",
        description = "The Maven group and start of the package; by default com.example.")
    String group = "com.example";

    Invocation(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public Integer call() {
      Map<String, String> values = values();
      Path project = folder == null ? Path.of(name) : folder;
      OwnedFolder.mend(project);
      String[] present = project.toFile().list();
      if (Files.exists(project) && (present == null || present.length > 0)) {
        throw new InputException(
            Place.of(project), "this exists already; choose another name, or give --out");
      }
      // From here on the files are their author's, so they are not recorded as ours.
      OwnedFolder.of(project, Owner.NOBODY).add(stage -> writeTemplates(values, stage));
      terminal.out().println("Wrote " + project + ". In that folder:");
      terminal.out().println("  mvn package");
      terminal.out().println("  coilsmith plugins install target/" + name + "-1.0.nbm");
      terminal.out().println("  coilsmith design example.toml --out out");
      return Terminal.MET;
    }

    private Map<String, String> values() {
      String packageName = group + "." + name.replace("-", "");
      if (!NAME.matcher(name).matches()) {
        throw refusal("NAME", "\"" + name + "\" must be lower case with dashes, such as cool-ends");
      }
      if (!packageName.matches("[a-z0-9.]+")
          || !SourceVersion.isName(packageName)
          || packageName.startsWith("org.coilsmith.")) {
        throw refusal(
            "NAME and --group",
            packageName + " must be a Java package in lower case, and not under org.coilsmith");
      }
      if (Extensions.find(Objective.class, name)
          .filter(taken -> Plugins.of(taken).isEmpty())
          .isPresent()) {
        throw refusal("NAME", "Coilsmith has an objective \"" + name + "\" already");
      }
      Installation installation = Installation.current();
      String className =
          Pattern.compile("(?:^|-)(.)")
              .matcher(name)
              .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
      return Map.of(
          "NAME",
          name,
          "GROUP",
          group,
          "PACKAGE",
          packageName,
          "FOLDER",
          packageName.replace('.', '/'),
          "CLASS",
          className + "Objective",
          "VERSION",
          Stamp.version(),
          "HOME",
          installation.home().toString().replace("&", "&amp;").replace("<", "&lt;"));
    }
  }

  private static void writeTemplates(Map<String, String> values, OutputFolder folder)
      throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      try (InputStream in =
          Objects.requireNonNull(
              NewPluginCommand.class.getResourceAsStream("template/" + file.getKey()))) {
        String text = fill(new String(in.readAllBytes(), StandardCharsets.UTF_8), values);
        folder.writeText(fill(file.getValue(), values), out -> out.write(text));
      }
    }
  }

  private static String fill(String template, Map<String, String> values) {
    return Pattern.compile("@([A-Z]+)@")
        .matcher(template)
        .replaceAll(
            key -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(key.group(1)))));
  }

  private static InputException refusal(String argument, String cause) {
    return new InputException(new Place(argument, 0, 0, ""), cause);
  }
}
