package org.coilsmith.application.gui;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Lets one test class at a time open windows, since the forks of a build share a display. */
final class OneDisplay implements BeforeAllCallback {
  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    Path file =
        Path.of(System.getProperty("coilsmith.root"), "application", "target", "display.lock");
    Files.createDirectories(file.getParent());
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    // The store closes the channel after the class, which releases the lock.
    context.getStore(ExtensionContext.Namespace.create(OneDisplay.class)).put(file, channel);
    channel.lock();
  }
}
