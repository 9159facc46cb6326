package texsynth.command;

import ij.ImagePlus;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.stream.Collectors;
import org.scijava.plugin.Plugin;
import texsynth.bridge.MacroText;

/** The lines that one run of a command adds to an image's Info. */
final class InfoBlock {
    /** The command's menu label. */
    final String title;

    private final StringBuilder text = new StringBuilder();

    /** Starts with the layout's version, under a key that says what kind of block this is. */
    InfoBlock(String formatKey, int format, ImageCommand command) {
        title = command.getClass().getAnnotation(Plugin.class).menuPath().replaceAll(".*>|\\.\\.\\.", "");
        add(formatKey, format);
        add("version", Version.NUMBER);
        add("command", title);
        add(
                "settings",
                Option.of(command.getClass()).stream()
                        .filter(option ->
                                command.uses(option) && !option.text(command).isEmpty())
                        .map(option -> MacroText.option(option.key(), option.text(command)))
                        .collect(Collectors.joining(" ")));
    }

    InfoBlock add(String key, Object value) {
        text.append("texsynth.")
                .append(key)
                .append(" = ")
                .append(value.toString().replaceAll("\\R", " "))
                .append('\n');
        return this;
    }

    /** To three significant digits. */
    static String rounded(double value) {
        return new BigDecimal(value).round(new MathContext(3)).toPlainString();
    }

    /** Keeps the Info that the image has already. */
    void appendTo(ImagePlus image) {
        String earlier = Objects.toString(image.getInfoProperty(), "");
        image.setProperty("Info", earlier + (earlier.isEmpty() || earlier.endsWith("\n") ? "" : "\n") + text);
    }
}
