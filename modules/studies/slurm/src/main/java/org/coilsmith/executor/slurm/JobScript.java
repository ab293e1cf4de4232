package org.coilsmith.executor.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coilsmith.api.design.Settings;

/** The script and the options of a job array. The user's text reaches the shell only in quotes. */
final class JobScript {
  private static final Pattern TIME = Pattern.compile("(\\d+-)?\\d+(:\\d+){0,2}");
  private static final Pattern MEMORY = Pattern.compile("(?i)(\\d+)\\s*([KMGT])(?:i?B)?");

  private JobScript() {}

  /** The options of sbatch that the settings ask for. */
  static List<String> options(Settings settings) {
    List<String> options =
        new ArrayList<>(
            List.of("--ntasks=1", "--cpus-per-task=" + settings.get(SlurmExecutor.CPUS)));
    settings.find(SlurmExecutor.PARTITION).ifPresent(name -> options.add("--partition=" + name));
    settings.find(SlurmExecutor.ACCOUNT).ifPresent(name -> options.add("--account=" + name));
    settings
        .find(SlurmExecutor.TIME)
        .ifPresent(time -> options.add("--time=" + time(time.strip(), settings)));
    settings
        .find(SlurmExecutor.MEMORY)
        .ifPresent(
            memory -> {
              Matcher size = MEMORY.matcher(memory.strip());
              if (!size.matches()) {
                throw settings.error(
                    SlurmExecutor.MEMORY,
                    "expected a whole number and its unit, such as \"4G\" or \"500M\"");
              }
              options.add("--mem=" + size.group(1) + size.group(2).toUpperCase(Locale.ROOT));
            });
    return options;
  }

  /**
   * The script of one array.
   *
   * @param logs the folder for each task's output
   * @param tasks the arguments of coilsmith for each index
   */
  static String text(Path logs, List<List<String>> tasks, Settings settings) {
    int cpus = settings.get(SlurmExecutor.CPUS);
    StringBuilder script = new StringBuilder("#!/bin/sh\n");
    // Not --output, in whose path Slurm gives % and \ a meaning.
    script
        .append("exec >>")
        .append(quote(logs.toString()))
        .append("/\"${SLURM_ARRAY_JOB_ID}_${SLURM_ARRAY_TASK_ID}.log\" 2>&1\n");
    script.append("export OPENBLAS_NUM_THREADS=").append(cpus).append('\n');
    script
        .append(
            "export COILSMITH_JAVA_OPTIONS=\"${COILSMITH_JAVA_OPTIONS:-} -XX:ActiveProcessorCount=")
        .append(cpus)
        .append("\"\n");
    Optional.ofNullable(System.getProperty("coilsmith.userdir"))
        .ifPresent(
            plugins ->
                script.append("export COILSMITH_USERDIR=").append(quote(plugins)).append('\n'));
    script.append("case $SLURM_ARRAY_TASK_ID in\n");
    for (int index = 0; index < tasks.size(); index++) {
      script
          .append("  ")
          .append(index)
          .append(") set -- ")
          .append(words(tasks.get(index)))
          .append(" ;;\n");
    }
    return script
        .append("esac\nexec ")
        .append(words(launcher(settings)))
        .append(" \"$@\"\n")
        .toString();
  }

  /** One word for the shell, whatever it holds. */
  static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  private static String words(List<String> texts) {
    return texts.stream().map(JobScript::quote).collect(Collectors.joining(" "));
  }

  private static String time(String text, Settings settings) {
    if (!TIME.matcher(text).matches()) {
      throw settings.error(
          SlurmExecutor.TIME, "expected minutes, H:MM:SS or D-H:MM:SS, such as \"1:30:00\"");
    }
    return text;
  }

  private static List<String> launcher(Settings settings) {
    Optional<String> given = settings.find(SlurmExecutor.LAUNCHER);
    if (given.isPresent()) {
      return List.of(given.get());
    }
    String home = System.getProperty("coilsmith.home");
    if (home != null) {
      return List.of("bash", Path.of(home, "bin", "coilsmith").toString());
    }
    // Used as a library, so the nodes get this program's own class path.
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "--add-modules=jdk.incubator.vector",
        "-Dfile.encoding=UTF-8",
        "-XX:ActiveProcessorCount=" + settings.get(SlurmExecutor.CPUS),
        "-cp",
        System.getProperty("java.class.path"),
        "org.coilsmith.cli.Main");
  }
}
