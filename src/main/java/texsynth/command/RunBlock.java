package texsynth.command;

import java.util.stream.Collectors;
import org.scijava.plugin.Plugin;
import texsynth.option.MacroText;
import texsynth.record.ImageRecord;
import texsynth.record.RecordBlock;

/** Starts a block of an image's record with what was run. */
final class RunBlock {
    private RunBlock() {}

    /** @param kind the key that says what kind of block this is */
    static RecordBlock of(String kind, ImageCommand command) {
        String settings = Option.of(command.getClass()).stream()
                .filter(option -> command.uses(option) && !option.text(command).isEmpty())
                .map(option -> MacroText.option(option.key(), option.text(command)))
                .collect(Collectors.joining(" "));
        String label = command.getClass().getAnnotation(Plugin.class).menuPath();
        return new RecordBlock()
                .put(kind, ImageRecord.FORMAT)
                .put("version", Version.NUMBER)
                .put("command", label.replaceAll(".*>|\\.\\.\\.", ""))
                .put("settings", settings);
    }
}
