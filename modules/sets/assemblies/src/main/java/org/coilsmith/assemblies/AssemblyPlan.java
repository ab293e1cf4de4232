package org.coilsmith.assemblies;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coilsmith.api.design.Settings;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.assemblies.api.Assembly;
import org.coilsmith.assemblies.api.AssemblyRun;
import org.coilsmith.numerics.api.Progress;

/** An assembly that has been read. */
record AssemblyPlan(
    Path file,
    Settings settings,
    List<MemberPlan> plans,
    List<InputFile> files,
    Map<String, String> inputs)
    implements Assembly {
  @Override
  public String name() {
    return settings
        .find(AssemblyKeys.NAME)
        .filter(name -> !name.isBlank())
        .orElseGet(() -> String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""));
  }

  @Override
  public List<String> members() {
    return plans.stream().map(MemberPlan::name).toList();
  }

  @Override
  public AssemblyRun solve(Path folder, boolean fresh, Progress progress) {
    return new Assembler(this, folder, fresh, progress).run();
  }
}
