package org.coilsmith.assemblies.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.coilsmith.api.result.Check;
import org.coilsmith.api.result.Figure;
import org.coilsmith.api.result.Finding;
import org.coilsmith.api.result.Run;
import org.coilsmith.assemblies.AssemblyFolder;
import org.coilsmith.assemblies.SetOverview;
import org.coilsmith.numerics.api.Matrix;
import org.coilsmith.spi.Provisional;

/**
 * A finished assembly, just solved or read back from its folder. Immutable.
 *
 * @param inputs see {@link Assembly#inputs}
 * @param inductance self and mutual, in H, in the members' order and with any iron
 * @param findings about the whole; each member's run has its own
 */
@Provisional
public record AssemblyRun(
    String name,
    Map<String, String> inputs,
    List<Member> members,
    Matrix inductance,
    List<Finding> findings) {
  public AssemblyRun {
    inputs = Collections.unmodifiableMap(new LinkedHashMap<>(inputs));
    members = List.copyOf(members);
    findings = List.copyOf(findings);
  }

  /** Whether a folder holds a stored assembly. */
  public static boolean isStored(Path folder) {
    return AssemblyFolder.isStored(folder);
  }

  /**
   * Reads a stored assembly, without solving.
   *
   * @throws InputException if it is damaged, or a member has been replaced since
   */
  public static AssemblyRun read(Path folder) {
    return AssemblyFolder.read(folder);
  }

  public Optional<Member> member(String named) {
    return members.stream().filter(member -> member.name().equals(named)).findFirst();
  }

  /** M / sqrt(L1 L2) of the members with these indices, with its sign. */
  public double coupling(int first, int second) {
    return Inductances.coupling(inductance, first, second);
  }

  /** The findings of one kind, in order. */
  public <T extends Finding> List<T> findings(Class<T> kind) {
    return findings.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Its own figures, and then the members' under their names, as in "gx.wires.inductance_H". */
  public List<Figure> figures() {
    List<Figure> all = new ArrayList<>(findings(Figure.class));
    for (Member member : members) {
      for (Figure own : member.run().findings(Figure.class)) {
        all.add(
            new Figure(
                member.name() + "." + own.key(),
                member.name() + ": " + own.label(),
                own.value(),
                own.unit(),
                own.better()));
      }
    }
    return List.copyOf(all);
  }

  /** One of the {@link #figures}. */
  public Optional<Figure> figure(String key) {
    return figures().stream().filter(figure -> figure.key().equals(key)).findFirst();
  }

  /** Whether every member is met, and every check of the whole. */
  public boolean met() {
    return misses().isEmpty();
  }

  /** "met" or "missed". */
  public String status() {
    return met() ? "met" : "missed";
  }

  /** What is missed, in sentences that name the member or the place. */
  public List<String> misses() {
    return Stream.concat(
            ofMembers(Run::misses),
            findings(Check.class).stream()
                .filter(check -> !check.met())
                .map(check -> check.summary() + ". " + check.advice()))
        .toList();
  }

  /** What the status does not cover. Show it wherever the status is shown. */
  public List<String> caveats() {
    return Stream.concat(
            ofMembers(Run::caveats),
            findings(Check.class).stream().filter(Check::isCaveat).map(Check::summary))
        .toList();
  }

  /**
   * The whole as one run, for views: a channel for each member, each at its requested strength, and
   * all the {@link #figures}.
   *
   * @param drawn the members whose wires it has; at least one
   */
  public Run overview(Predicate<Member> drawn) {
    return new SetOverview(this, drawn);
  }

  private Stream<String> ofMembers(Function<Run, List<String>> sentences) {
    return members.stream()
        .flatMap(
            member ->
                sentences.apply(member.run()).stream()
                    .map(text -> "Member " + member.name() + ": " + text));
  }
}
