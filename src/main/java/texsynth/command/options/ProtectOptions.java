package texsynth.command.options;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import texsynth.command.steps.Protection;
import texsynth.option.OptionSet;
import texsynth.option.OptionSpec;
import texsynth.option.OptionValue;
import texsynth.option.SharedOptions;
import texsynth.option.Style;
import texsynth.run.Job;

/** What a command leaves alone: the image's annotations, and any further area that the user names. */
public final class ProtectOptions {
    private static final OptionSpec<String> PROTECT = OptionSpec.text("protect", "Leave alone", "")
            .style(Style.AREA)
            .help("A further area that is never changed or learned from: a mask image's title or file, a ROI's "
                    + "name or file, or selection, manager or overlay. With many images, a folder of such files "
                    + "that are named like them.");

    private final OptionValue<String> protect;
    private final OptionValue<Boolean> annotations;

    public ProtectOptions(OptionSet options) {
        protect = options.add(PROTECT);
        annotations = options.add(SharedOptions.ANNOTATIONS);
    }

    /** The areas that are open just now, for a dialog to offer. */
    public static List<String> choicesFor(ImagePlus image) {
        return new ArrayList<>(ProtectedArea.choicesFor(image));
    }

    public boolean keepsAnnotations() {
        return annotations.get();
    }

    public boolean namesArea() {
        return !protect.get().trim().isEmpty();
    }

    /** Make one for each run: it logs once. */
    public Protection protection(Subject subject, Job job) {
        return new Protection(subject.image, keepsAnnotations(), area(subject).area(), job);
    }

    ProtectedArea area(Subject subject) {
        return ProtectedArea.of(subject, protect.get().trim());
    }
}
