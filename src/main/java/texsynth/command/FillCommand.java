package texsynth.command;

import ij.ImagePlus;
import ij.gui.Overlay;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import org.scijava.ItemIO;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import texsynth.bridge.Defects;
import texsynth.bridge.Planes;
import texsynth.bridge.output.FillPicture;
import texsynth.bridge.output.MaskImage;
import texsynth.bridge.output.SourceMapImage;
import texsynth.ops.FillSettings;
import texsynth.ops.Region;
import texsynth.ops.StackMode;
import texsynth.record.Checksum;
import texsynth.run.Job;

/** A command that fills the marked pixels of the image, and declares them. */
public abstract class FillCommand extends DefectCommand implements Previewable {
    @Parameter(
            label = Texts.GROW,
            description = Texts.GROW_HELP,
            min = "0",
            max = "100",
            style = Option.MORE,
            required = false,
            persist = false)
    int grow;

    @Parameter(
            label = Texts.STACK,
            description = Texts.STACK_HELP,
            choices = {"auto", "slices", "volume"},
            attrs = {
                @Attr(name = "auto", value = Texts.AUTO),
                @Attr(name = "slices", value = Texts.SLICES),
                @Attr(name = "volume", value = Texts.VOLUME)
            },
            style = Option.FOR_STACKS + "," + Option.MORE,
            required = false,
            persist = false)
    String stack = "auto";

    @Parameter(
            label = Texts.SAVE_AS,
            description = Texts.SAVE_AS_HELP,
            style = Option.FOR_VIRTUAL_STACKS,
            required = false,
            persist = false)
    File saveAs;

    @Parameter(
            label = Texts.SEED,
            description = Texts.SEED_HELP,
            style = Option.LAST,
            required = false,
            persist = false)
    long seed = 1;

    @Parameter(
            label = Texts.IN_PLACE,
            description = Texts.IN_PLACE_HELP,
            style = Option.LAST,
            required = false,
            persist = false)
    boolean inPlace;

    @Parameter(
            label = Texts.MASK_OUTPUT,
            description = Texts.MASK_OUTPUT_HELP,
            style = Option.LAST,
            required = false,
            persist = false)
    boolean maskOutput;

    @Parameter(
            label = Texts.SOURCE_MAP,
            description = Texts.SOURCE_MAP_HELP,
            style = Option.LAST,
            required = false,
            persist = false)
    boolean sourceMap;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus result;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus invented;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus sources;

    abstract FillSettings<?> settings();

    /** Completes "filled by ..." in the record. */
    abstract String method();

    @Override
    final void execute(Job job) {
        Destination.check(this, inPlace, saveAs);
        Defects defects = defects(grow, job.aside());
        FillRecord record = new FillRecord(this, method(), seed);
        record.add(image, defects, job);
        if (record.share() == 0 && findsDefectsItself()) {
            job.note("No defect was found, so the image is unchanged.");
        } else {
            Region.requireFillable(record.share());
        }
        if (record.share() > 0.5) {
            job.note("The mask covers over half of the image, so it may be inverted: non-zero means fill.");
        }

        SourceMapImage map = sourceMap ? new SourceMapImage(image, 2) : null;
        ImagePlus filledPixels = maskOutput ? MaskImage.of(image, "invented", defects::inAnyChannel) : null;
        record.identify(Checksum.of(image, job));
        if (Planes.isIndexed(image)) {
            job.note("The image's LUT is a palette, so it is repaired by color. If its values are "
                    + "intensities, apply the Grays LUT first.");
        }
        FillRun run = new FillRun(image, defects, allSettings(), job);
        if (sourceMap) {
            run.afterEachPlane((made, plane) -> made.forEach(fill -> map.add(fill.sourceMap(), plane)));
        }
        Runnable publishExtras = prepareExtras(run, defects, job);
        result = inPlace
                ? run.inPlace(record)
                : record.showFillIn(
                        saveAs != null
                                ? run.intoFile(record::attachTo, saveAs.toPath())
                                : run.intoCopy(record::attachTo));
        invented = filledPixels;
        sources = sourceMap ? map.toImage() : null;
        filledShare = record.share();
        changedNothing = filledShare == 0;
        publishExtras.run();
    }

    @Override
    public final Overlay preview(Job job) {
        Defects defects = defects(grow, job);
        int plane = Planes.currentIndex(image);

        return FillPicture.of(
                image, plane, defects.inAnyChannel(plane), new FillRun(image, defects, allSettings(), job).only(plane));
    }

    /** Whether the defects come from a detector, for which finding none is a success. */
    boolean findsDefectsItself() {
        return false;
    }

    /** Lets a subclass make further outputs during a run; returns what sets them once it has succeeded. */
    Runnable prepareExtras(FillRun run, Defects defects, Job job) {
        return () -> {};
    }

    final FillSettings<?> allSettings() {
        return settings()
                .seed(seed)
                .keepAnnotations(annotations)
                .stack(StackMode.valueOf(stack.toUpperCase(Locale.ROOT)));
    }

    @Override
    final boolean takeOutput(Path file) {
        saveAs = image.getStack().isVirtual() ? file.toFile() : saveAs;
        return image.getStack().isVirtual();
    }
}
