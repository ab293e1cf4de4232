package org.coilsmith.ide.widgets.api;

import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import org.coilsmith.api.geometry.Points;
import org.coilsmith.api.geometry.Vec3;
import org.coilsmith.api.units.Units;
import org.coilsmith.ide.core.api.Labels;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;

/** Small dialogs. */
public final class Questions {
  private Questions() {}

  /** Whether the user agrees. */
  public static boolean confirm(String title, String question) {
    return NotifyDescriptor.OK_OPTION.equals(
        DialogDisplayer.getDefault()
            .notify(
                new NotifyDescriptor.Confirmation(
                    Labels.paragraph(question), title, NotifyDescriptor.OK_CANCEL_OPTION)));
  }

  /** Whether the user takes a risk, by a button that names it. Enter does not. */
  public static boolean risk(String title, String question, String verb) {
    NotifyDescriptor dialog =
        new NotifyDescriptor(
            Labels.paragraph(question),
            title,
            NotifyDescriptor.OK_CANCEL_OPTION,
            NotifyDescriptor.WARNING_MESSAGE,
            new Object[] {verb, NotifyDescriptor.CANCEL_OPTION},
            NotifyDescriptor.CANCEL_OPTION);
    return verb.equals(DialogDisplayer.getDefault().notify(dialog));
  }

  /** Asks for two numbers, the lesser first; empty if the user cancels. */
  public static Optional<double[]> range(String title, String label, double low, double high) {
    List<JTextField> fields =
        List.of(new JTextField(Units.number(low, 4), 8), new JTextField(Units.number(high, 4), 8));
    JPanel panel = new JPanel();
    Stream.of(Labels.label(label + " from"), fields.get(0), new JLabel("to"), fields.get(1))
        .forEach(panel::add);
    panel.setBorder(BorderFactory.createEmptyBorder(8, 8, 0, 8));
    DialogDescriptor dialog = new DialogDescriptor(panel, title);
    var notes = dialog.createNotificationLineSupport();
    Supplier<Optional<double[]>> typed = () -> numbers(fields).filter(ends -> ends[0] < ends[1]);
    fields.forEach(
        field ->
            field.addCaretListener(
                event -> {
                  dialog.setValid(typed.get().isPresent());
                  typed
                      .get()
                      .ifPresentOrElse(
                          unused -> notes.clearMessages(),
                          () -> notes.setErrorMessage("Give two numbers, the lesser first"));
                }));
    return NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(dialog))
        ? typed.get()
        : Optional.empty();
  }

  /**
   * Asks for a vector under each label; empty if the user cancels.
   *
   * @param objection why some vectors will not do, or empty
   */
  public static Optional<List<Vec3>> vectors(
      String title,
      List<String> labels,
      List<Vec3> initial,
      Function<List<Vec3>, Optional<String>> objection) {
    JPanel panel = new JPanel(new GridLayout(0, 4, 6, 6));
    panel.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
    Stream.of("", "x", "y", "z")
        .forEach(heading -> panel.add(new JLabel(heading, SwingConstants.CENTER)));
    List<JTextField> fields = new ArrayList<>();
    for (int row = 0; row < labels.size(); row++) {
      panel.add(Labels.label(labels.get(row)));
      for (int k = 0; k < 3; k++) {
        JTextField field = new JTextField(Units.number(initial.get(row).get(k), 6), 7);
        fields.add(field);
        panel.add(field);
      }
    }
    DialogDescriptor dialog = new DialogDescriptor(panel, title);
    var notes = dialog.createNotificationLineSupport();
    Runnable check =
        () -> {
          Optional<String> fault =
              read(fields)
                  .map(objection)
                  .orElse(Optional.of("Each box needs a number, such as -12.5"));
          dialog.setValid(fault.isEmpty());
          fault.ifPresentOrElse(notes::setErrorMessage, notes::clearMessages);
        };
    fields.forEach(field -> field.addCaretListener(event -> check.run()));
    return NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(dialog))
        ? read(fields).filter(vectors -> objection.apply(vectors).isEmpty())
        : Optional.empty();
  }

  private static Optional<List<Vec3>> read(List<JTextField> fields) {
    return numbers(fields).map(numbers -> Points.ofCoordinates(numbers).stream().toList());
  }

  private static Optional<double[]> numbers(List<JTextField> fields) {
    try {
      double[] numbers =
          fields.stream().mapToDouble(field -> Double.parseDouble(field.getText())).toArray();
      return Arrays.stream(numbers).allMatch(Double::isFinite)
          ? Optional.of(numbers)
          : Optional.empty();
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }
}
