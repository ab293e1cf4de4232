package org.coilsmith.tableformats.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coilsmith.tableformats.Archives;
import org.coilsmith.tableformats.NumberType;
import org.coilsmith.tableformats.TableText;

/** Reads versions 1 to 3 of NumPy's .npy, alone or zipped as .npz. Pickles are never opened. */
public final class NpyFiles {
  /** The name of the array of a .npy file, which has none of its own. */
  static final String NAMELESS = "array";

  private static final String MAGIC = "\u0093NUMPY";
  private static final String TYPE = "'([<>|=])([a-zA-Z])(\\d*+)[^']*+'";
  private static final Pattern PLAIN = Pattern.compile("'descr': *+" + TYPE);
  private static final Pattern RECORDS = Pattern.compile("'descr': *+\\[(.*)]");
  private static final Pattern FIELD =
      Pattern.compile("\\('([^']*+)', *+" + TYPE + "(?:, *+\\(([^)]*+)\\))?\\)[, ]*+");
  private static final Pattern SHAPE = Pattern.compile("'shape': *+\\(([^)]*+)\\)");
  private static final Pattern FORTRAN = Pattern.compile("'fortran_order': *+(True|False)");

  private NpyFiles() {}

  /** A plain array's elements, or one member of its records. */
  private record Field(String name, ByteOrder order, char kind, int size, List<Integer> shape) {
    static Field of(String name, MatchResult type, int group, List<Integer> shape) {
      String size = type.group(group + 2);
      return new Field(
          name,
          type.group(group).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
          type.group(group + 1).charAt(0),
          size.isEmpty() ? 0 : Integer.parseInt(size),
          shape);
    }

    int width() {
      return Math.multiplyExact(size, kind == 'U' ? 4 : 1);
    }

    int bytes() {
      return Math.multiplyExact(width(), count(shape));
    }

    /** Gives the text of the element that starts at a byte. */
    Optional<IntFunction<String>> reader(byte[] data) {
      if (kind == 'U' || kind == 'S') {
        Charset charset =
            kind == 'S'
                ? UTF_8
                : Charset.forName(order.equals(ByteOrder.BIG_ENDIAN) ? "UTF-32BE" : "UTF-32LE");
        return Optional.of(at -> TableText.words(new String(data, at, width(), charset)));
      }
      ByteBuffer numbers = ByteBuffer.wrap(data).order(order);
      return NumberType.of(String.valueOf(kind) + size)
          .map(type -> at -> TableText.number(type.read(numbers, at)));
    }
  }

  /** Throws some runtime exception if the file is damaged. */
  public static Workspace read(Path file, byte[] bytes) throws IOException {
    Workspace found = new Workspace(file, false);
    if (bytes[0] == 'P') {
      Archives.unpack(
          file,
          (name, content) -> {
            if (name.endsWith(".npy")) {
              add(name.substring(0, name.length() - 4), content, found);
            }
          });
    } else {
      add(NAMELESS, bytes, found);
    }
    return found;
  }

  private static void add(String name, byte[] bytes, Workspace found) {
    require(new String(bytes, 0, 6, ISO_8859_1).equals(MAGIC) && bytes[6] >= 1 && bytes[6] <= 3);
    ByteBuffer lead = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int from = bytes[6] == 1 ? 10 : 12;
    int length = bytes[6] == 1 ? Short.toUnsignedInt(lead.getShort(8)) : lead.getInt(8);
    String header =
        new String(bytes, from, length, bytes[6] == 3 ? UTF_8 : ISO_8859_1).replace('"', '\'');
    List<Integer> shape = sizes(find(SHAPE, header).group(1));
    boolean fortran = find(FORTRAN, header).group(1).equals("True");
    List<Field> fields = fields(name, header);
    if (fields.isEmpty() || fields.stream().anyMatch(field -> field.kind() == 'O')) {
      found.pass(name, "Python objects or nested records: save plain arrays with numpy.savez");
      return;
    }
    int record = fields.stream().map(Field::bytes).reduce(0, Math::addExact);
    // More would be a second array, saved to the same open file, that must not be lost unseen.
    require(record > 0 && (long) record * count(shape) == bytes.length - from - length);
    int offset = from + length;
    for (Field field : fields) {
      int start = offset;
      offset += field.bytes();
      Optional<IntFunction<String>> reader = field.reader(bytes);
      int inner = count(field.shape());
      if (reader.isEmpty() || (fortran && inner > 1)) {
        if (field.kind() != 'V') {
          found.pass(field.name(), field.kind() == 'c' ? "complex" : "not real numbers");
        }
        continue;
      }
      List<Integer> whole = new ArrayList<>(shape);
      whole.addAll(field.shape());
      found.add(
          new Variable(
              field.name(),
              whole,
              fortran,
              k -> reader.get().apply(start + k / inner * record + k % inner * field.width())));
    }
  }

  /** Empty if records are nested. */
  private static List<Field> fields(String name, String header) {
    Matcher plain = PLAIN.matcher(header);
    if (plain.find()) {
      return List.of(Field.of(name, plain, 1, List.of()));
    }
    String members = find(RECORDS, header).group(1);
    String prefix = name.equals(NAMELESS) ? "" : name + ".";
    return !FIELD.matcher(members).replaceAll("").isEmpty()
        ? List.of()
        : FIELD
            .matcher(members)
            .results()
            .map(
                field ->
                    Field.of(
                        prefix + field.group(1),
                        field,
                        2,
                        field.group(5) == null ? List.of() : sizes(field.group(5))))
            .toList();
  }

  /** Python 2 wrote an L after each. */
  private static List<Integer> sizes(String tuple) {
    return Pattern.compile("[,L ]+")
        .splitAsStream(tuple)
        .filter(size -> !size.isEmpty())
        .map(Integer::parseUnsignedInt)
        .toList();
  }

  private static int count(List<Integer> shape) {
    require(shape.stream().allMatch(size -> size >= 0));
    return shape.stream().reduce(1, Math::multiplyExact);
  }

  private static MatchResult find(Pattern pattern, String header) {
    return pattern.matcher(header).results().findFirst().orElseThrow();
  }

  private static void require(boolean sound) {
    if (!sound) {
      throw new IllegalArgumentException("The header does not describe the file");
    }
  }
}
