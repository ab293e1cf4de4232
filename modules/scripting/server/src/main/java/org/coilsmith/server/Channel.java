package org.coilsmith.server;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coilsmith.arrays.NumberArray;
import org.coilsmith.arrays.RunArrays;

/**
 * Messages on a pair of streams. Each is one line of JSON in UTF-8, and then the bytes of its
 * arrays, which would be slow as text.
 *
 * <p>A request has one array at most, of as many doubles as its key "numbers" says. In a reply, an
 * array stands as {@code {"$array": type, "shape": [...]}}, and the bytes follow in that order. NaN
 * and Infinity are written bare, as Python reads them.
 */
final class Channel {
  private static final JsonFactory JSON =
      JsonFactory.builder().disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS).build();

  private final DataInputStream in;
  private final OutputStream out;

  Channel(InputStream in, OutputStream out) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    this.out = new BufferedOutputStream(out, 1 << 16);
  }

  /** The next request; empty once the client has gone. */
  Optional<Request> receive() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        return Optional.empty();
      }
      line.write(next);
    }
    if (!(RunArrays.parse(line.toString(StandardCharsets.UTF_8)) instanceof Map<?, ?> fields)) {
      throw new IOException("a request must be a JSON object");
    }
    byte[] bytes =
        new byte[fields.get("numbers") instanceof Integer count ? Math.multiplyExact(8, count) : 0];
    in.readFully(bytes);
    double[] numbers = new double[bytes.length / 8];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(numbers);
    return Optional.of(new Request(fields, numbers));
  }

  /** Sends a tree as {@link RunArrays} describes it, and says whether the client is still there. */
  synchronized boolean send(Map<String, ?> message) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    List<NumberArray> arrays = new ArrayList<>();
    try {
      try (JsonGenerator json = JSON.createGenerator(line)) {
        write(message, json, arrays);
      }
      line.writeTo(out);
      out.write('\n');
      for (NumberArray array : arrays) {
        array.writeTo(out);
      }
      out.flush();
      return true;
    } catch (IOException gone) {
      return false;
    }
  }

  private static void write(Object value, JsonGenerator json, List<NumberArray> arrays)
      throws IOException {
    if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        json.writeFieldName(member.getKey().toString());
        write(member.getValue(), json, arrays);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json, arrays);
      }
      json.writeEndArray();
    } else if (value instanceof NumberArray array) {
      arrays.add(array);
      write(Map.of("$array", array.type(), "shape", array.shape()), json, arrays);
    } else {
      json.writeObject(
          value instanceof Number || value instanceof Boolean ? value : value.toString());
    }
  }
}
