package org.coilsmith.api.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * A file that a design names. It is equal to another only while the content is, so it can be a
 * cache key.
 */
public record InputFile(Path path, String sha256) {
  /** Reads the file once to take its digest. */
  public static InputFile of(Path path) throws IOException {
    Limits.checkSize(path);
    try (var in =
        new java.security.DigestInputStream(
            Files.newInputStream(path), java.security.MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return new InputFile(path, HexFormat.of().formatHex(in.getMessageDigest().digest()));
    } catch (java.security.NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }
}
