package texsynth.command;

import ij.ImagePlus;
import ij.gui.Overlay;
import java.io.File;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.bridge.Defects;
import texsynth.bridge.Edit;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.bridge.output.FillPicture;
import texsynth.bridge.output.LayerImage;
import texsynth.bridge.output.MaskImage;
import texsynth.io.ImageFormat;
import texsynth.io.StreamedCopy;
import texsynth.io.file.WholeFile;
import texsynth.ops.Annotations;
import texsynth.ops.DestripeSettings;
import texsynth.ops.Region;
import texsynth.ops.RepairSettings;
import texsynth.ops.StackMode;
import texsynth.record.Checksum;
import texsynth.run.Job;

/** Remove Scratches and Stripes. */
@Plugin(
        type = Command.class,
        name = "destripe",
        menuPath = BaseCommand.MENU + "Remove Scratches and Stripes...",
        description = "Finds polishing marks, stripes and deep scratches, and subtracts them, so that what shows "
                + "through is kept. It can weaken real straight structure: look at the layer.",
        visible = false,
        headless = true)
public final class DestripeCommand extends ProtectingCommand implements Previewable {
    @Parameter(
            label = Texts.STRENGTH,
            description = Texts.STRENGTH_HELP,
            min = "0",
            max = "100",
            style = "slider",
            required = false,
            persist = false)
    double strength = DestripeSettings.DEFAULT_STRENGTH;

    @Parameter(label = Texts.ANGLE, description = Texts.ANGLE_HELP, required = false, persist = false)
    String angle = AngleOption.AUTOMATIC;

    @Parameter(
            label = Texts.SAVE_AS,
            description = Texts.SAVE_AS_HELP,
            style = Option.FOR_VIRTUAL_STACKS,
            required = false,
            persist = false)
    File saveAs;

    @Parameter(label = Texts.LAYER, description = Texts.LAYER_HELP, required = false, persist = false)
    boolean layer;

    @Parameter(
            label = Texts.FILL_OPAQUE,
            description = Texts.FILL_OPAQUE_HELP,
            style = Option.LAST,
            required = false,
            persist = false)
    boolean repair;

    @Parameter(
            label = Texts.OPAQUE_OUTPUT,
            description = Texts.OPAQUE_OUTPUT_HELP,
            style = Option.LAST,
            required = false,
            persist = false)
    boolean maskOutput;

    @Parameter(
            label = Texts.IN_PLACE,
            description = Texts.IN_PLACE_HELP,
            style = Option.LAST,
            required = false,
            persist = false)
    boolean inPlace;

    @Parameter(
            label = Texts.SEED + " (for filling)",
            description = Texts.SEED_HELP,
            style = Option.LAST,
            required = false,
            persist = false)
    long seed = 1;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus result;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus layers;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus opaque;

    @Override
    void execute(Job job) {
        Destination.check(this, inPlace, saveAs);
        double degrees = AngleOption.of(this, job);
        IntFunction<Region> kept = protection(job.aside())::inPlane;
        DestripeRun run = new DestripeRun(image, settings(degrees), kept);
        String checksum = Checksum.of(image, job);
        int planes = Planes.all(image).count();
        Job filtering = job.part(0, repair ? 0.8 : 1);
        IntFunction<Job> share = plane -> filtering.part((double) plane / planes, (plane + 1.0) / planes);
        if (saveAs != null && planes > 1) {
            // A TIFF's record is written before its pixels, and is known only once they are all done.
            WholeFile.withScratchFile(saveAs.toPath(), scratch -> {
                ImagePlus cleaned = StreamedCopy.write(
                        image, scratch, header -> {}, (copy, plane) -> run.clean(copy, plane, share.apply(plane)));
                finish(cleaned, degrees, checksum, run, kept, job);
            });
        } else {
            ImagePlus cleaned = Images.copyOf(image);
            for (int plane = 0; plane < planes; plane++) {
                run.clean(Planes.one(cleaned, plane).channels(), plane, share.apply(plane));
            }
            finish(cleaned, degrees, checksum, run, kept, job);
        }
        changedNothing = run.report.isEmpty();
        boolean limited = strength < DestripeSettings.DEFAULT_STRENGTH
                || !Double.isNaN(degrees)
                || protect != null && !protect.isEmpty();
        job.note(run.report + (changedNothing && limited ? " Strength, direction or protect may be the reason." : ""));
        if (run.opaquePixels > 0) {
            job.note("Pixels where nothing showed through: " + run.opaquePixels + ". They were "
                    + (repair ? "filled." : "only leveled; repair=true fills them."));
        }
    }

    /** Fills what is opaque if that is wanted, declares it all, and sets the outputs. */
    private void finish(
            ImagePlus cleaned, double degrees, String checksum, DestripeRun run, IntFunction<Region> kept, Job job) {
        FilterRecord record = new FilterRecord(this, degrees, run, checksum);
        Defects hidden = run.opaqueIn(cleaned, 0);
        Defects toFill = toFill(hidden, kept);
        FillRecord filled = new FillRecord(this, Texts.TEXTURE_METHOD, seed);
        filled.add(image, toFill, job);
        filled.identify(checksum);
        FillRun fill = new FillRun(cleaned, toFill, fillSettings(), job.part(repair ? 0.8 : 1, 1));
        ImagePlus made = cleaned;
        if (cleaned.getStack().isVirtual()) {
            made = fill.intoFile(
                    header -> {
                        record.attachTo(header);
                        filled.attachTo(header);
                    },
                    saveAs.toPath());
        } else {
            fill.overwrite();
            record.attachTo(made);
            filled.attachTo(made);
            made.setTitle(Images.titleFor(image, "destriped"));
        }
        ImagePlus taken = layer ? LayerImage.between(image, made) : null;
        ImagePlus mask = maskOutput ? MaskImage.of(image, "opaque", hidden::inAnyChannel) : null;
        if (saveAs != null && !made.getStack().isVirtual()) {
            ImageFormat.TIFF.write(made, saveAs.toPath());
        }
        if (inPlace && !run.report.isEmpty()) {
            Edit edit = new Edit(image);
            edit.copyFrom(made);
            edit.finish(job);
        }
        result = inPlace ? image : Images.showing(made, Planes.currentIndex(image), image.getC());
        layers = taken;
        opaque = mask;
        filledShare = filled.share();
    }

    private Defects toFill(Defects opaquePixels, IntFunction<Region> kept) {
        Annotations none = Annotations.none(image.getWidth(), image.getHeight());
        Region empty = none.region();
        return repair
                ? opaquePixels.keeping(plane -> none, kept)
                : opaquePixels.map((plane, region) -> empty).keeping(plane -> none, plane -> empty);
    }

    private DestripeSettings settings(double degrees) {
        DestripeSettings settings = new DestripeSettings().strength(strength);
        return Double.isNaN(degrees) ? settings : settings.angle(degrees);
    }

    private RepairSettings fillSettings() {
        return new RepairSettings().seed(seed).stack(StackMode.SLICES).keepAnnotations(false);
    }

    @Override
    public Overlay preview(Job job) {
        int plane = Planes.currentIndex(image);
        Region kept = protection(job).inPlane(plane);
        DestripeRun run = new DestripeRun(image, settings(AngleOption.of(this, job)), any -> kept);
        ImagePlus copy = Images.copyOfPlane(image, plane);
        run.clean(Planes.all(copy).channels(), plane, job);
        new FillRun(copy, toFill(run.opaqueIn(copy, plane), any -> kept), fillSettings(), job).overwrite();
        job.note(run.report.toString());
        return run.report.isEmpty() ? new Overlay() : FillPicture.whole(image, copy);
    }

    @Override
    boolean takeOutput(Path file) {
        saveAs = image.getStack().isVirtual() ? file.toFile() : saveAs;
        return image.getStack().isVirtual();
    }
}
