package org.coilsmith.ide.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coilsmith.ide.core.api.FreeNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFilesTest {
  @Test
  void anImportNeverReplacesADifferentFile(@TempDir Path folder) throws IOException {
    Path wanted = folder.resolve("meshes/former.v2.stl");
    assertThat(FreeNames.keep(wanted, new byte[] {1})).isEqualTo(wanted);
    assertThat(FreeNames.keep(wanted, new byte[] {1})).isEqualTo(wanted);
    assertThat(FreeNames.keep(wanted, new byte[] {2})).hasFileName("former.v2-2.stl");
    assertThat(wanted).hasBinaryContent(new byte[] {1});
  }

  @Test
  void aNameCannotLeaveItsFolderOrHide() {
    assertThat(List.of("", "../x", "a/b", "a\\b", ".hidden", "<html>x"))
        .allMatch(name -> ProjectFiles.objection(name).isPresent());
    assertThat(ProjectFiles.objection("Kopfspule ü 1.5 T")).isEmpty();
  }
}
