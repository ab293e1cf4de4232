/** Runs a study as Slurm job arrays, on a folder that the cluster shares. */
@NullMarked
package org.coilsmith.executor.slurm;

import org.jspecify.annotations.NullMarked;
