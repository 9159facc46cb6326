package texsynth.command;

import ij.ImagePlus;
import ij.gui.Overlay;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import texsynth.bridge.Defects;
import texsynth.bridge.Planes;
import texsynth.bridge.output.FillPicture;
import texsynth.bridge.output.MaskImage;
import texsynth.bridge.output.SourceMapImage;
import texsynth.command.options.Destination;
import texsynth.command.options.OutputOptions;
import texsynth.command.steps.FillRun;
import texsynth.ops.FillSettings;
import texsynth.ops.Region;
import texsynth.ops.RepairSettings;
import texsynth.record.Checksum;
import texsynth.record.FillRecord;
import texsynth.run.Job;

/** A command that fills the marked pixels of the image, and declares them. */
public abstract class FillCommand extends DefectCommand implements Previewable {
    private final Destination destination = new Destination(options);

    @Parameter(required = false, persist = false)
    boolean maskOutput = options.declare(OutputOptions.MASK_OUTPUT);

    @Parameter(required = false, persist = false)
    boolean sourceMap = options.declare(OutputOptions.SOURCE_MAP);

    // Where SciJava sets the options of the groups.
    @Parameter(required = false, persist = false)
    File saveAs;

    @Parameter(required = false, persist = false)
    boolean inPlace;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus result;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus invented;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus sources;

    abstract FillSettings<?> settings();

    @Override
    final void execute(Job job) {
        destination.check(image);
        Defects defects = defects(job.aside());
        FillSettings<?> settings = completed(settings());
        requireFillable(defects, job);
        SourceMapImage map = sourceMap ? new SourceMapImage(image, 2) : null;
        FillRecord record = new FillRecord(description(), settings);
        record.identify(Checksum.of(image, job));
        if (Planes.isIndexed(image)) {
            job.note("The image's LUT is a palette, so it is repaired by color. If its values are "
                    + "intensities, apply the Grays LUT first.");
        }
        FillRun run = new FillRun(image, defects, settings, job);
        ImagePlus filledPixels = declare(run, defects, record, job);
        if (sourceMap) {
            run.afterEachPlane((made, plane) -> made.forEach(fill -> map.add(fill.sourceMap(), plane)));
        }
        Runnable publishExtras = prepareExtras(run, defects, job);
        result = destination.isInPlace()
                ? run.inPlace(record)
                : record.showFillIn(
                        destination.file() != null
                                ? run.intoFile(record::attachTo, destination.file())
                                : run.intoCopy(record::attachTo),
                        image);
        invented = filledPixels;
        boolean hasDonor = settings instanceof RepairSettings && ((RepairSettings) settings).donorImage() != null;
        sources = sourceMap ? map.fromDonor(hasDonor).toImage() : null;
        filledShare = record.share();
        correctedShare = record.correctedShare();
        changedNothing = record.isEmpty();
        publishExtras.run();
    }

    private void requireFillable(Defects defects, Job job) {
        double share = IntStream.range(0, defects.planeCount())
                        .mapToDouble(plane -> defects.inAnyChannel(plane).share())
                        .sum()
                / defects.planeCount();
        if (share == 0 && marks.detects()) {
            job.note("No defect was found, so the image is unchanged.");
        } else {
            Region.requireFillable(share);
        }
        if (share > 0.5) {
            job.note(
                    marks.detects()
                            ? "Over half of the image is marked."
                            : "The mask covers over half of the image, so it may be inverted: non-zero means fill.");
        }
    }

    /** Enters what the run will invent and correct in the record; returns its mask, if that is wanted. */
    private ImagePlus declare(FillRun run, Defects defects, FillRecord record, Job job) {
        record.filledBy(run.kind());
        if (run.kind() != RepairSettings.Fill.RESTORE) {
            record.add(image, defects, job);
            return maskOutput ? MaskImage.of(image, "invented", defects::inAnyChannel) : null;
        }
        Defects corrected = run.findCorrected();
        Defects lost = defects.without(corrected);
        record.add(image, lost, job);
        record.addCorrected(image, corrected, job);
        if (record.correctedShare() > 0) {
            job.note(String.format(
                    Locale.ROOT, "A shadow is divided out of %.3g%% of the pixels.", 100 * record.correctedShare()));
        }
        if (record.share() > 0) {
            job.note(String.format(
                    Locale.ROOT,
                    "In %.3g%% of the pixels, too little shows through, and they are filled.",
                    100 * record.share()));
        }
        return maskOutput ? MaskImage.of(image, "invented", lost::inAnyChannel, corrected::inAnyChannel) : null;
    }

    @Override
    public final Overlay preview(Job job) {
        Defects defects = defects(job);
        int plane = Planes.currentIndex(image);

        return FillPicture.of(
                image,
                plane,
                defects.inAnyChannel(plane),
                new FillRun(image, defects, completed(settings()), job).only(plane));
    }

    /** Lets a subclass make further outputs during a run; returns what sets them once it has succeeded. */
    Runnable prepareExtras(FillRun run, Defects defects, Job job) {
        return () -> {};
    }

    @Override
    public final boolean takeOutput(Path file) {
        return destination.takeOutput(image, file);
    }
}
