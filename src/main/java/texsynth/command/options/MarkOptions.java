package texsynth.command.options;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.macro.Interpreter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import texsynth.bridge.Defects;
import texsynth.bridge.RoiPosition;
import texsynth.bridge.ValueSet;
import texsynth.command.steps.Detected;
import texsynth.command.steps.FittedMarks;
import texsynth.command.steps.MarkedValues;
import texsynth.command.steps.Protection;
import texsynth.ops.DetectSettings;
import texsynth.option.DamageOptions;
import texsynth.option.OptionSet;
import texsynth.option.OptionSpec;
import texsynth.option.OptionValue;
import texsynth.option.Style;
import texsynth.record.InventedOutlines;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** Where the defects are: a detector, else values, else a mask, else ROIs, else the NaN pixels. */
public final class MarkOptions {
    private static final OptionSpec<RoiSource> REGIONS = OptionSpec.choice(
                    "regions", "Defects are marked by", RoiSource.SELECTION)
            .help("Which ROIs mark the defects. Lines count with their width.");

    private static final OptionSpec<ImagePlus> MASK = OptionSpec.of("mask", ImagePlus.class, "Mask image", null)
            .style(Style.FOR_OPEN_IMAGES)
            .help("An image of the same size, non-zero on the defects. It takes the place of the ROIs.");

    private static final OptionSpec<String> VALUE = OptionSpec.text("value", "Values (such as 0-5)", "")
            .help("Marks the pixels of these values, in place of a mask or ROIs: numbers or ranges between commas, "
                    + "colors such as #00ff00, or saturated. An image without any stays unchanged.");

    private static final OptionSpec<String> LABEL = OptionSpec.text("label", "Mask labels (optional)", "")
            .help("Takes only these values of the mask, written as for value. An image without any stays unchanged.");

    private static final OptionSpec<Boolean> FIT = OptionSpec.flag("fit", "Fit the marks to the defect", false)
            .style(Style.TICKED)
            .help("Takes in the defect's flanks and halo, and gives back sound pixels. The dialog starts with it on.");

    private static final OptionSpec<Boolean> TRACE = OptionSpec.flag("trace", "Trace the rest of each scratch", false)
            .help("Follows the scratch under each click or short stroke to its ends, and fits the marks to it.");

    private static final OptionSpec<PlaneScope> PLANES = OptionSpec.choice(
                    "planes", "The selection marks", PlaneScope.CURRENT)
            .style(Style.FOR_STACKS, Style.MORE)
            .help("Which planes of a stack the selection applies to. Other ROIs have their own positions.");

    private static final OptionSpec<ChannelScope> CHANNELS = OptionSpec.choice(
                    "channels", "In the channels", ChannelScope.ALL)
            .style(Style.FOR_CHANNELS, Style.MORE)
            .help("Which channels the selection applies to. The others stay as they are, and guide the fill.");

    private static final OptionSpec<DetectSettings.Kind> DETECT = OptionSpec.of(
                    "detect", DetectSettings.Kind.class, "Detect the defects", null)
            .orNull("none")
            .help("Finds the defects by itself, in place of any marks. An image without any stays unchanged.");

    private static final OptionSpec<Integer> GROW = OptionSpec.whole("grow", "Widen the marks by (pixels)", 0)
            .range(0, 100)
            .style(Style.MORE)
            .help("Fills this much further around each defect, to catch a soft halo.");

    private final ProtectOptions protect;
    private final OptionValue<RoiSource> regions;
    private final OptionValue<ImagePlus> mask;
    private final OptionValue<PlaneScope> planes;
    private final OptionValue<ChannelScope> channels;
    private final OptionValue<DetectSettings.Kind> detect;
    private final OptionValue<Double> sensitivity;
    private final OptionValue<Integer> grow;
    private final OptionValue<String> value;
    private final OptionValue<String> label;
    private final OptionValue<Boolean> fit;
    private final OptionValue<Boolean> trace;

    public MarkOptions(OptionSet options, ProtectOptions protect) {
        regions = options.add(REGIONS);
        mask = options.add(MASK);
        label = options.add(LABEL);
        value = options.add(VALUE);
        fit = options.add(FIT);
        trace = options.add(TRACE);
        planes = options.add(PLANES);
        channels = options.add(CHANNELS);
        detect = options.add(DETECT);
        sensitivity = options.add(DamageOptions.SENSITIVITY.style(Style.MORE));
        grow = options.add(GROW);
        this.protect = protect;
    }

    public void setMask(ImagePlus image) {
        mask.set(image);
    }

    /** Whether the defects are searched for, so that finding none is a success. */
    public boolean detects() {
        return detect.get() != null || !value.get().isEmpty() || !label.get().isEmpty();
    }

    /** Whether an option has no effect with the marks that are used. */
    public boolean isIdle(OptionValue<?> option, Subject subject) {
        return option == planes || option == channels
                ? !isBySelection(subject)
                : option == regions && (mask.get() != null || subject.rois != null);
    }

    /**
     * The pixels to fill, with what is to be left alone.
     *
     * @param hasOtherUse tells the ROIs that another option names, which mark no defect
     * @param areShadows whether the fill keeps what shows through, so that it gains from generous marks
     */
    public Defects defects(Subject subject, Predicate<Roi> hasOtherUse, boolean areShadows, Job job) {
        if (!label.get().isEmpty() && mask.get() == null) {
            throw new Refusal("label=" + label.get() + " has no label image to pick from", "Give one as the mask");
        }
        ProtectedArea kept = protect.area(subject);
        Predicate<Roi> isFree =
                roi -> !hasOtherUse.test(roi) && !InventedOutlines.isOne(roi) && !OpenRois.isScaleBar(roi);
        noteUnused(subject, isFree.and(roi -> !kept.names(roi)), job);
        Protection protection = protect.protection(subject, job);
        boolean isFound = detect.get() != null || !value.get().isEmpty();
        Optional<Defects> drawn = isFound ? Optional.empty() : drawn(subject, isFree, kept);
        Defects marks = protection.limit(drawn.orElseGet(() -> found(subject.image, protection, job)), grow.get());
        // NaN pixels have no flanks.
        if ((fit.get() || trace.get()) && (isFound || drawn.isPresent())) {
            return new FittedMarks(marks, trace.get(), slack(areShadows), job).defects();
        }
        return drawn.isPresent() ? FittedMarks.withRimChecked(marks, job) : marks;
    }

    /** Pixels that were named by their value, or are blank, are never sound. */
    private FittedMarks.Slack slack(boolean areShadows) {
        if (areShadows) {
            return FittedMarks.Slack.SHADOW;
        }
        boolean areExact = detect.get() == null ? !value.get().isEmpty() : detect.get() == DetectSettings.Kind.GAPS;
        return areExact ? FittedMarks.Slack.KEPT : FittedMarks.Slack.GIVEN_BACK;
    }

    private Defects found(ImagePlus image, Protection protection, Job job) {
        if (detect.get() != null) {
            return Detected.in(image, detect.get(), sensitivity.get(), protection, job);
        }
        return value.get().isEmpty()
                ? nanPixels(image)
                : MarkedValues.in(image, new ValueSet(VALUE.key(), value.get()), protect.keepsAnnotations(), job);
    }

    private void noteUnused(Subject subject, Predicate<Roi> isMark, Job job) {
        List<String> kinds = new ArrayList<>();
        if (detect.get() != null) {
            kinds.add("detect=" + detect.text());
        }
        if (!value.get().isEmpty()) {
            kinds.add("value=" + value.get());
        }
        if (mask.get() != null) {
            kinds.add("the mask");
        }
        if (regions.get() != RoiSource.SELECTION) {
            kinds.add("regions=" + regions.text());
        }
        // In ImageJ a selection is often left over, but one that a file brings is not in sight.
        boolean isInSight = subject.rois == null && (subject.image.getWindow() != null || Interpreter.isBatchMode());
        if (!isInSight && Arrays.stream(subject.selection()).anyMatch(isMark)) {
            kinds.add(subject.rois != null ? "the ROI file" : "the image's own selection");
        }
        if (kinds.size() > 1) {
            job.note("The defects are marked by " + kinds.remove(0) + ", so " + String.join(" and ", kinds)
                    + (kinds.size() > 1 ? " are" : " is") + " not used.");
        }
    }

    private Optional<Defects> drawn(Subject subject, Predicate<Roi> isFree, ProtectedArea kept) {
        ImagePlus image = subject.image;
        if (mask.get() != null) {
            return Optional.of(
                    label.get().isEmpty()
                            ? Defects.ofMask(image, mask.get())
                            : Defects.ofLabels(image, mask.get(), new ValueSet(LABEL.key(), label.get())));
        }
        boolean bySelection = isBySelection(subject);
        // A selection marks a defect whatever its name: it may be an outline that is to be filled anew.
        Roi[] marks = Arrays.stream(rois(subject))
                .filter(roi -> (bySelection || isFree.test(roi)) && !kept.names(roi))
                .toArray(Roi[]::new);
        if (marks.length > 0) {
            return Optional.of(Defects.ofRois(image, marks, bySelection ? selectionPosition(image) : null));
        }
        if (regions.get() != RoiSource.SELECTION) {
            throw new Refusal(
                    (regions.get() == RoiSource.MANAGER ? "The ROI Manager" : "The overlay")
                            + " holds no ROI of a defect",
                    "Add the defects to it, or use the selection or a mask image");
        }
        return Optional.empty();
    }

    private Roi[] rois(Subject subject) {
        switch (regions.get()) {
            case MANAGER:
                return OpenRois.inManager();
            case OVERLAY:
                return OpenRois.inOverlay(subject.image);
            default:
                return subject.selection();
        }
    }

    private static Defects nanPixels(ImagePlus image) {
        Defects missing = Defects.ofNaN(image);
        if (image.getType() != ImagePlus.GRAY32
                || IntStream.range(0, missing.planeCount())
                        .allMatch(plane -> missing.inAnyChannel(plane).size() == 0)) {
            throw new Refusal(
                    "No defect is marked", "Draw a selection over it, or give ROIs or a mask image (mask=...)");
        }
        return missing;
    }

    private boolean isBySelection(Subject subject) {
        return mask.get() == null && subject.rois == null && regions.get() == RoiSource.SELECTION;
    }

    private RoiPosition selectionPosition(ImagePlus image) {
        int[] shown = image.convertIndexToPosition(image.getCurrentSlice());
        boolean everywhere = planes.get() == PlaneScope.ALL;
        return new RoiPosition(
                channels.get() == ChannelScope.ALL ? 0 : shown[0],
                everywhere ? 0 : shown[1],
                everywhere ? 0 : shown[2]);
    }
}
