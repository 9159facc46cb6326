package texsynth.command;

import ij.ImagePlus;
import ij.gui.Roi;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.batch.FileCommand;
import texsynth.command.options.Subject;
import texsynth.option.MacroText;
import texsynth.option.OptionValue;
import texsynth.record.RunDescription;
import texsynth.run.Refusal;

/** A command that works on the active image. */
public abstract class ImageCommand extends BaseCommand implements FileCommand {
    @Parameter(label = "Image", persist = false)
    ImagePlus image;

    @Parameter(
            label = "ROIs",
            description = "ROIs to use in place of the image's selection.",
            required = false,
            persist = false)
    Roi[] rois;

    double filledShare = Double.NaN;
    double correctedShare;
    boolean changedNothing;

    private Supplier<Roi> selected = () -> image.getRoi();

    @Override
    public final void setImage(ImagePlus image) {
        this.image = image;
    }

    /** Sets ROIs to use in place of the image's selection. */
    @Override
    public final void setRois(Roi... rois) {
        this.rois = rois;
    }

    /** Sets what counts as the image's selection, whatever is drawn on it by the time of the run; null for none. */
    public final void setSelection(Roi selection) {
        selected = () -> selection;
    }

    @Override
    public void checkInputs() {
        if (image == null) {
            throw new Refusal("There is no image", "Open one, then run the command again");
        }
    }

    @Override
    public boolean takeOutput(Path file) {
        return false;
    }

    @Override
    public final List<String> imageOutputs() {
        return outputFields().stream()
                .filter(field -> field.getType() == ImagePlus.class)
                .map(Field::getName)
                .collect(Collectors.toList());
    }

    @Override
    public final double filledShare() {
        return filledShare;
    }

    @Override
    public final double correctedShare() {
        return correctedShare;
    }

    @Override
    public final boolean changedNothing() {
        return changedNothing;
    }

    final Subject subject() {
        return new Subject(image, rois, selected.get());
    }

    /** Whether an option has no effect on this run, although it could have one on this image. */
    boolean isIdle(OptionValue<?> option) {
        return false;
    }

    /** For the image's record. */
    final RunDescription description() {
        String settings = Option.of(this).stream()
                .filter(option -> option.appliesTo(image)
                        && !isIdle(option.valueIn(this))
                        && !option.text(this).isEmpty())
                .map(option -> MacroText.option(option.key(), option.text(this)))
                .collect(Collectors.joining(" "));
        String menuPath = getClass().getAnnotation(Plugin.class).menuPath();
        return new RunDescription(Version.NUMBER, menuPath.replaceAll(".*>|\\.\\.\\.", ""), settings, image);
    }
}
