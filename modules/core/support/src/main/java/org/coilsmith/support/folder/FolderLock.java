package org.coilsmith.support.folder;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A claim on a folder against other threads and processes. It ends with its process. */
public final class FolderLock implements AutoCloseable {
  /** The claim of whoever is moving files in or out. */
  static final String MOVING = "lock";

  private static final int PAUSE_MILLISECONDS = 10;
  private static final int MOST_PAUSES = 6000;
  private static final int MOST_DENIALS = 20;

  /**
   * Closing any channel to a file drops this process's lock on it, so a second one is never opened.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;
  private boolean sure = true;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Claims a folder that exists for some purpose; empty if another has that claim. */
  public static Optional<FolderLock> attempt(Path folder, String purpose) throws IOException {
    Path file = folder.toRealPath().resolve(Names.RESERVED + purpose);
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    boolean taken = false;
    try {
      FileChannel channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
      try {
        FolderLock lock = new FolderLock(file, channel);
        taken = lock.take();
        return taken ? Optional.of(lock) : Optional.empty();
      } finally {
        if (!taken) {
          channel.close();
        }
      }
    } finally {
      if (!taken) {
        HELD.remove(file);
      }
    }
  }

  /** Waits for the right to move files, which nobody keeps for long. */
  static FolderLock await(Path folder) throws IOException {
    int denials = 0;
    for (int pause = 0; pause < MOST_PAUSES; pause++) {
      try {
        Optional<FolderLock> lock = attempt(folder, MOVING);
        if (lock.isPresent()) {
          return lock.get();
        }
      } catch (AccessDeniedException e) {
        // Windows says so of a file that its last holder is deleting.
        if (++denials > MOST_DENIALS) {
          throw e;
        }
      }
      try {
        Thread.sleep(PAUSE_MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("stopped while waiting for another Coilsmith");
      }
    }
    throw new IOException("another Coilsmith is writing in this folder; wait for it, or stop it");
  }

  /** False on a file system without locks, where others may hold the same claim. */
  boolean isSure() {
    return sure;
  }

  private boolean take() throws IOException {
    try {
      if (channel.tryLock() == null) {
        return false;
      }
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException noLocks) {
      // Some network file systems have none, and must still be usable.
      sure = false;
    }
    // A mark that the file under this name lacks: we opened one that has since been deleted.
    return channel.size() == 0 || (Files.exists(file) && Files.size(file) > 0);
  }

  @Override
  public void close() {
    try (channel) {
      Disk.delete(file);
      channel.write(ByteBuffer.allocate(1));
    } catch (IOException left) {
      // The file alone claims nothing, and its next holder deletes it.
    } finally {
      HELD.remove(file);
    }
  }
}
