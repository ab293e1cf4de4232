package org.coilsmith.assemblies;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.geometry.Axis;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.InputFile;
import org.coilsmith.api.io.Place;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.DataTable;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Note;
import org.coilsmith.api.result.Run;
import org.coilsmith.api.result.Sheet;
import org.coilsmith.assemblies.api.AssemblyRun;
import org.coilsmith.assemblies.api.Member;
import org.coilsmith.assemblies.spi.AssemblyAnalysis;
import org.coilsmith.engine.api.Runs;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.numerics.api.Progress;
import org.coilsmith.spi.Extensions;
import org.coilsmith.support.FastHenryModel;
import org.coilsmith.support.Stamp;
import org.coilsmith.support.TableCsv;
import org.coilsmith.support.folder.OwnedFolder;
import org.coilsmith.support.folder.Owner;

/**
 * An assembly's files. Each member is an ordinary run in a folder of its name. assembly.json comes
 * last and has each one's digest, so a folder in which they do not belong together is known.
 */
public final class AssemblyFolder {
  static final String CLEARANCE = "min_clearance_m";

  private static final String FILE = "assembly.json";
  private static final String FINDINGS = "findings.json";
  private static final String MODEL = "assembly.inp";
  private static final String SHEET = "build-sheet.csv";
  private static final int FORMAT = 1;

  private final Path path;
  private final AssemblyPlan assembly;
  private final OwnedFolder owned;

  AssemblyFolder(Path path, AssemblyPlan assembly) {
    this.path = path;
    this.assembly = assembly;
    this.owned =
        OwnedFolder.of(path, Owner.ASSEMBLY)
            .reading(
                Stream.concat(
                        Stream.of(assembly.file()), assembly.files().stream().map(InputFile::path))
                    .toList());
  }

  /** Refuses, before anything is solved, a folder in which something is in the way. */
  void check(Map<String, Design> designs) {
    List<String> names = new ArrayList<>(List.of(FILE, FINDINGS, MODEL, SHEET));
    if (assembly
        .settings()
        .find(LayerStack.KEY)
        .filter(table -> table.get(LayerStack.FORMERS))
        .isPresent()) {
      assembly.members().forEach(name -> names.add(NestedFormers.fileOf(name)));
    }
    Extensions.all(AssemblyAnalysis.class)
        .forEach(analysis -> names.addAll(analysis.files(assembly)));
    owned.check(names);
    designs.forEach(
        (name, design) -> {
          OwnedFolder.requireWithin(path, path.resolve(name).resolve("run.json"));
          Runs.checkFolder(design, path.resolve(name));
        });
  }

  /** A member's earlier run; empty if there is none, or it is damaged. */
  Optional<Run> stored(String member) {
    Path folder = path.resolve(member);
    try {
      return Runs.isRun(folder)
              && Stream.of("result.json", "wires.csv")
                  .map(folder::resolve)
                  .allMatch(Files::isRegularFile)
          ? Optional.of(Runs.read(folder))
          : Optional.empty();
    } catch (InputException damaged) {
      return Optional.empty();
    }
  }

  /** Stores the members that are not kept as they are, and then the whole. */
  AssemblyRun write(FinishedSet set, Set<String> kept, Progress progress) {
    progress.stage("Writing");
    // A late refusal of the assembly's own files must come before any member is replaced.
    owned.check(
        Stream.concat(
                set.written().keySet().stream(),
                set.findings().stream()
                    .flatMap(
                        finding ->
                            finding instanceof DataTable table
                                ? Stream.of(table.id() + ".csv")
                                : Stream.empty()))
            .toList());
    List<Member> members = new ArrayList<>();
    for (Member member : set.members()) {
      MemberPlan plan = assembly.plans().get(members.size());
      members.add(
          kept.contains(member.name())
              ? member
              : new Member(
                  member.name(),
                  member.axis(),
                  plan.blaming(
                      () ->
                          Runs.write(
                              member.run(), path.resolve(member.name()), progress.quiet()))));
    }
    AssemblyRun run =
        new AssemblyRun(
            assembly.name(), assembly.inputs(), members, set.inductance(), set.findings());
    owned.replaceAll(
        stage -> {
          for (Map.Entry<String, byte[]> file : set.written().entrySet()) {
            stage.write(file.getKey(), out -> out.write(file.getValue()));
          }
          for (DataTable table : run.findings(DataTable.class)) {
            stage.writeText(table.id() + ".csv", out -> TableCsv.write(table, out));
          }
          stage.writeText(MODEL, out -> writeModel(run, out));
          stage.writeText(SHEET, SetSheet.of(run)::writeCsv);
          stage.writeText(FINDINGS, out -> Runs.writeFindings(run.findings(), out));
          stage.writeText(
              FILE,
              out ->
                  out.write(
                      new ObjectMapper()
                              .writer(
                                  new DefaultPrettyPrinter()
                                      .withObjectIndenter(new DefaultIndenter("  ", "\n")))
                              .writeValueAsString(json(run))
                          + "\n"));
        });
    return run;
  }

  public static boolean isStored(Path folder) {
    return Files.isRegularFile(folder.resolve(FILE))
        || (OwnedFolder.isHalfWritten(folder) && mended(folder));
  }

  private static boolean mended(Path folder) {
    OwnedFolder.mend(folder);
    return Files.isRegularFile(folder.resolve(FILE));
  }

  public static AssemblyRun read(Path folder) {
    OwnedFolder.mend(folder);
    Path file = folder.resolve(FILE);
    JsonNode root;
    try {
      root = new ObjectMapper().readTree(TextFiles.read(file));
    } catch (JsonProcessingException e) {
      throw damaged(file, "this is not the JSON that was written");
    }
    if (root.path("format").asInt() > FORMAT) {
      throw new InputException(
          Place.of(file),
          "format "
              + root.path("format").asInt()
              + " is from a newer Coilsmith; this one reads up to format "
              + FORMAT);
    }
    List<Member> members =
        root.path("members")
            .valueStream()
            .map(name -> member(name.asText(), root, folder))
            .toList();
    double[] values =
        root.path("inductance_H")
            .valueStream()
            .flatMap(JsonNode::valueStream)
            .filter(JsonNode::isNumber)
            .mapToDouble(JsonNode::asDouble)
            .toArray();
    if (members.isEmpty() || values.length != members.size() * members.size()) {
      throw damaged(file, "its members and its matrix do not fit");
    }
    Map<String, String> inputs = new LinkedHashMap<>();
    root.path("inputs").forEachEntry((key, value) -> inputs.put(key, value.asText()));
    return new AssemblyRun(
        root.path("name").asText(),
        inputs,
        members,
        Matrix.wrap(members.size(), members.size(), values),
        Runs.readFindings(folder.resolve(FINDINGS)));
  }

  private static Member member(String name, JsonNode root, Path folder) {
    if (!name.matches("[\\w-]+")) {
      throw damaged(folder.resolve(FILE), "a member's name is not that of a folder");
    }
    Run run = Runs.read(folder.resolve(name));
    if (!digest(run).equals(root.path("digests").path(name).asText())) {
      throw new InputException(
          Place.of(folder.resolve(name)),
          "this run has been replaced since the assembly was solved; assemble it again");
    }
    return new Member(
        name,
        Stream.of(Axis.values())
            .filter(axis -> root.path("axes").path(axis.id()).asText().equals(name))
            .findFirst(),
        run);
  }

  private static InputException damaged(Path file, String detail) {
    return new InputException(
        Place.of(file), "the stored assembly is damaged (" + detail + "); assemble it again");
  }

  private static String digest(Run run) {
    return UUID.nameUUIDFromBytes(
            new TreeMap<>(run.inputs()).toString().getBytes(StandardCharsets.UTF_8))
        .toString();
  }

  private static ObjectNode json(AssemblyRun run) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.put("format", FORMAT)
        .put("name", run.name())
        .put("version", Stamp.version())
        .put("status", run.status());
    ArrayNode names = root.putArray("members");
    ObjectNode axes = root.putObject("axes");
    ArrayNode matrix = root.putArray("inductance_H");
    for (int k = 0; k < run.members().size(); k++) {
      Member member = run.members().get(k);
      names.add(member.name());
      member.axis().ifPresent(axis -> axes.put(axis.id(), member.name()));
      Arrays.stream(run.inductance().row(k)).forEach(matrix.addArray()::add);
    }
    root.putNull(CLEARANCE);
    for (Figure figure : run.findings(Figure.class)) {
      String[] steps = figure.key().split("\\.", -1);
      ObjectNode block = root;
      for (int k = 0; k < steps.length - 1; k++) {
        block = block.get(steps[k]) instanceof ObjectNode inner ? inner : block.putObject(steps[k]);
      }
      block.put(
          steps[steps.length - 1],
          Double.isFinite(figure.value()) ? Double.valueOf(figure.value()) : null);
    }
    run.misses().forEach(root.putArray("misses")::add);
    ArrayNode checks = root.putArray("checks");
    run.findings(Check.class).stream()
        .filter(check -> !check.isCaveat())
        .forEach(
            check -> checks.addObject().put("met", check.met()).put("summary", check.summary()));
    ArrayNode caveats = root.putArray("caveats");
    run.caveats().forEach(text -> caveats.addObject().put("text", text));
    ArrayNode notes = root.putArray("notes");
    run.findings(Note.class)
        .forEach(note -> notes.addObject().put("warning", note.warning()).put("text", note.text()));
    ObjectNode digests = root.putObject("digests");
    run.members().forEach(member -> digests.put(member.name(), digest(member.run())));
    run.inputs().forEach(root.putObject("inputs")::put);
    return root;
  }

  private static void writeModel(AssemblyRun run, Writer out) throws IOException {
    FastHenryModel model = new FastHenryModel(run.name(), out);
    for (int k = 0; k < run.members().size(); k++) {
      Member member = run.members().get(k);
      boolean single = member.coil().winding().channelCount() == 1;
      model.add(
          member.coil().winding(),
          member.run().sheet().map(Sheet::mesh),
          (k + 1) + "_",
          channel -> member.name() + (single ? "" : "_" + (channel + 1)));
    }
    model.end();
  }
}
