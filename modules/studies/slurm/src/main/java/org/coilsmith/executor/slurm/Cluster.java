package org.coilsmith.executor.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** What is asked of Slurm. A failure's message is for the user. */
interface Cluster {
  /** The most tasks in one array. */
  int largestArray() throws IOException;

  /** Fails if a job with these options of sbatch would be refused. Submits nothing. */
  void rehearse(List<String> options) throws IOException;

  /** Submits a script with options of sbatch, and returns the job's ID, or ID;CLUSTER. */
  String submit(Path script, List<String> options) throws IOException;

  /**
   * The state, such as RUNNING, of each task of this job name that Slurm remembers, by JOB_INDEX.
   */
  Map<String, String> states(String name) throws IOException;

  /** Whether the user has any job waiting or running, of this study or not. */
  boolean hasJobs() throws IOException;

  /** The cluster of this name, which sbatch has given with a job's id. */
  Cluster named(String name);

  /** Cancels these jobs. */
  void cancel(Collection<String> jobs) throws IOException;

  /** Lets time pass between two looks at the folder. */
  void pause(long milliseconds) throws InterruptedException;
}
