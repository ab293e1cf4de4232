/**
 * What a run found. Findings are plain data, which the command line, the IDE and the report show
 * and the run's folder stores, so a plug-in needs no code for any of those.
 */
@NullMarked
package org.coilsmith.api.result;

import org.jspecify.annotations.NullMarked;
