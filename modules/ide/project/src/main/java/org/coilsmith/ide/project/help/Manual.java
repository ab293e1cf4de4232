package org.coilsmith.ide.project.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pages of docs/, as topics. The reference has one for each of its sections. */
record Manual(List<Topic> topics) {
  private static final String REFERENCE = "reference.md";
  private static final Pattern CONTENTS = Pattern.compile("\\(docs/([\\w-]+\\.md)\\)");

  /** A page, or a section of the reference. */
  record Topic(String page, String title, boolean section, List<String> lines) {
    boolean mentions(String words) {
      String text = String.join(" ", lines).toLowerCase(Locale.ROOT);
      return Stream.of(words.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(text::contains);
    }

    @Override
    public String toString() {
      return (section ? "    " : "") + title;
    }
  }

  /**
   * Where to look.
   *
   * @param row the index of the line to mark, or -1
   */
  record Place(Topic topic, String anchor, int row) {}

  /** Reads the pages in the order of the README's table. It takes a moment. */
  static Manual read() {
    List<Topic> topics = new ArrayList<>();
    text("README.md")
        .lines()
        .filter(line -> line.startsWith("|"))
        .flatMap(line -> CONTENTS.matcher(line).results().map(link -> link.group(1)))
        .distinct()
        .forEach(page -> topics.addAll(split(page, text("docs/" + page).lines().toList())));
    return new Manual(List.copyOf(topics));
  }

  private static String text(String name) {
    try (InputStream in = Objects.requireNonNull(Manual.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Topic> split(String page, List<String> lines) {
    List<Topic> topics = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= lines.size(); to++) {
      if (to == lines.size() || (page.equals(REFERENCE) && lines.get(to).startsWith("## "))) {
        String title = lines.get(from).replaceAll("^#+ |`", "");
        topics.add(new Topic(page, title, from > 0, lines.subList(from, to)));
        from = to;
      }
    }
    return topics;
  }

  /** Follows a link, such as "method.md#whole-regions", from a topic. */
  Optional<Place> follow(String link, Topic from) {
    String[] parts = link.split("#", -1);
    String page = parts[0].isEmpty() ? from.page : parts[0];
    String anchor = parts.length > 1 ? parts[1] : "";
    List<Topic> ofPage = topics.stream().filter(topic -> topic.page.equals(page)).toList();
    return ofPage.stream()
        .filter(topic -> hasHeading(topic, anchor))
        .findFirst()
        .or(() -> ofPage.stream().findFirst())
        .map(topic -> new Place(topic, anchor, -1));
  }

  static boolean hasHeading(Topic topic, String anchor) {
    return topic.lines.stream()
        .map(Markdown.HEADING::matcher)
        .anyMatch(line -> line.matches() && Markdown.anchor(line.group(2)).equals(anchor));
  }

  /**
   * The reference's row for a key of a form.
   *
   * @param key dotted, from the top of the form
   * @param help the parameter's, which tells keys of one name apart
   * @param kind the shape or kind that its table has chosen, or ""
   */
  Optional<Place> describing(String key, String help, String kind) {
    List<String> names = Stream.of(key.split("\\.")).filter(name -> !name.matches("\\d+")).toList();
    String last = names.get(names.size() - 1);
    Pattern start = Pattern.compile("\\| `([\\w-]+\\.)*" + Pattern.quote(last) + "` \\|");
    Place best = null;
    int bestScore = 0;
    for (Topic topic : topics) {
      if (!topic.page.equals(REFERENCE)) {
        continue;
      }
      boolean own =
          names.contains("region") && !last.equals("region")
              ? topic.title.equals("Regions")
              : topic.title.replaceAll("[\\[\\]]", "").equals(names.get(0));
      if (own && bestScore == 0) {
        best = new Place(topic, "", -1);
      }
      boolean ofKind = false;
      for (int row = 0; row < topic.lines.size(); row++) {
        String line = topic.lines.get(row);
        ofKind = line.startsWith("### ") ? line.contains('"' + kind + '"') : ofKind;
        int score = 1 + (own ? 2 : 0) + (ofKind ? 1 : 0);
        if (score > bestScore
            && start.matcher(line).lookingAt()
            && line.replace("\\", "").contains(help)) {
          best = new Place(topic, "marked", row);
          bestScore = score;
        }
      }
    }
    return Optional.ofNullable(best);
  }
}
