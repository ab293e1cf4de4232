package org.coilsmith.executor.slurm;

import java.io.IOException;
import java.util.List;
import org.coilsmith.api.design.Parameter;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.InputException;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.studies.spi.Batch;
import org.coilsmith.studies.spi.Executor;
import org.openide.util.lookup.ServiceProvider;

/** The executor and its keys. */
@ServiceProvider(service = Executor.class, position = 200)
public final class SlurmExecutor implements Executor {
  static final Parameter<String> PARTITION =
      Parameter.text("partition", "The partition; by default the cluster's own.").optional();
  static final Parameter<String> ACCOUNT =
      Parameter.text("account", "The account to charge.").optional();
  static final Parameter<String> TIME =
      Parameter.text(
              "time",
              "The time limit of each task, as Slurm writes it: minutes, H:MM:SS or D-H:MM:SS.")
          .optional();
  static final Parameter<String> MEMORY =
      Parameter.text("memory", "The memory of each task, such as 4G or 500M.").optional();
  static final Parameter<Integer> CPUS =
      Parameter.whole("cpus", 1, 1024, "The cores of each task.").withDefault(1);
  static final Parameter<Integer> POINTS_PER_TASK =
      Parameter.whole(
              "points-per-task",
              1,
              1000,
              "Points that one task solves in turn, sharing their operators.")
          .withDefault(4);
  static final Parameter<Integer> MAX_PARALLEL =
      Parameter.whole(
              "max-parallel",
              1,
              1_000_000,
              "The most tasks that run at once; by default as many as Slurm allows.")
          .optional();
  static final Parameter<Integer> RETRIES =
      Parameter.whole("retries", 0, 20, "How often a point whose task was lost is submitted again.")
          .withDefault(2);
  static final Parameter<String> LAUNCHER =
      Parameter.text(
              "launcher",
              "The path of bin/coilsmith on the nodes; by default that of this installation.")
          .optional();

  private final Cluster cluster;

  public SlurmExecutor() {
    this(new SlurmCommands());
  }

  SlurmExecutor(Cluster cluster) {
    this.cluster = cluster;
  }

  @Override
  public String id() {
    return "slurm";
  }

  @Override
  public String description() {
    return "A Slurm job array. The nodes must see the study's folder at the same path.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        PARTITION, ACCOUNT, TIME, MEMORY, CPUS, POINTS_PER_TASK, MAX_PARALLEL, RETRIES, LAUNCHER);
  }

  @Override
  public List<Parameter<String>> programs() {
    return List.of(LAUNCHER);
  }

  @Override
  public void check(Settings settings) {
    List<String> options = JobScript.options(settings);
    try {
      if (cluster.largestArray() < 1) {
        throw new IOException("this cluster does not allow job arrays (its MaxArraySize is 0)");
      }
      cluster.rehearse(options);
    } catch (IOException e) {
      // A full queue or a busy controller is waited out later, where that can be cancelled.
      if (Trouble.of(e) == Trouble.REFUSED) {
        throw refusal(settings, e);
      }
    }
  }

  @Override
  public void execute(Batch batch, Settings settings, Progress progress) {
    try {
      new Dispatch(cluster, batch, settings, progress).run();
    } catch (IOException e) {
      throw refusal(settings, e);
    }
  }

  private static InputException refusal(Settings settings, IOException cause) {
    InputException error = settings.error("Slurm cannot run this study: " + cause.getMessage());
    error.initCause(cause);
    return error;
  }
}
