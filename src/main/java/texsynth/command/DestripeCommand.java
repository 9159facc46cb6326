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
import texsynth.command.options.AngleOption;
import texsynth.command.options.Destination;
import texsynth.command.options.OutputOptions;
import texsynth.command.options.ProtectOptions;
import texsynth.command.steps.DestripeRun;
import texsynth.command.steps.FillRun;
import texsynth.io.ImageFormat;
import texsynth.io.StreamedCopy;
import texsynth.io.file.WholeFile;
import texsynth.ops.Annotations;
import texsynth.ops.DestripeSettings;
import texsynth.ops.Region;
import texsynth.ops.RepairSettings;
import texsynth.ops.StackMode;
import texsynth.option.DamageOptions;
import texsynth.option.OptionSpec;
import texsynth.option.SharedOptions;
import texsynth.option.Style;
import texsynth.record.Checksum;
import texsynth.record.FillRecord;
import texsynth.record.FilterRecord;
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
public final class DestripeCommand extends ImageCommand implements Previewable {

    @Parameter(required = false, persist = false)
    double strength = options.declare(DamageOptions.STRENGTH);

    private final AngleOption direction = new AngleOption(options);
    private final ProtectOptions protecting = new ProtectOptions(options);

    @Parameter(required = false, persist = false)
    boolean layer = options.declare(OptionSpec.flag("layer", "Also make an image of the layer taken away", false)
            .help("Adds the input less the result, as a 32-bit image. No specimen should show in it."));

    @Parameter(required = false, persist = false)
    boolean repair =
            options.declare(OptionSpec.flag("repair", "Fill where nothing shows through (invents pixels)", false)
                    .style(Style.LAST)
                    .help("Fills dead lines and the opaque cores of deep scratches with texture, and outlines them in "
                            + "the overlay."));

    @Parameter(required = false, persist = false)
    boolean maskOutput = options.declare(OutputOptions.MASK_OUTPUT
            .label("Also make a mask of where nothing shows through")
            .help("Adds an 8-bit image that is 255 on the opaque pixels, whether they were filled or only "
                    + "leveled."));

    private final Destination destination = new Destination(options);

    @Parameter(required = false, persist = false)
    long seed = options.declare(SharedOptions.SEED.label("Random seed (for filling)"));

    // Where SciJava sets the options of the groups.
    @Parameter(required = false, persist = false)
    String angle, protect;
    @Parameter(required = false, persist = false)
    boolean annotations, inPlace;

    @Parameter(required = false, persist = false)
    File saveAs;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus result;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus layers;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus opaque;

    @Override
    void checkTexts() {
        direction.given();
    }

    @Override
    void execute(Job job) {
        destination.check(image);
        double degrees = direction.degrees(subject(), protecting, job);
        IntFunction<Region> kept = protecting.protection(subject(), job.aside())::inPlane;
        DestripeRun run = new DestripeRun(image, settings(degrees), kept);
        String checksum = Checksum.of(image, job);
        int planes = Planes.all(image).count();
        Job filtering = job.part(0, repair ? 0.8 : 1);
        IntFunction<Job> share = plane -> filtering.part((double) plane / planes, (plane + 1.0) / planes);
        if (destination.file() != null && planes > 1) {
            // A TIFF's record is written before its pixels, and is known only once they are all done.
            WholeFile.withScratchFile(destination.file(), scratch -> {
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
        boolean limited =
                strength < DamageOptions.STRENGTH.defaultValue() || !Double.isNaN(degrees) || protecting.namesArea();
        job.note(run.report + (changedNothing && limited ? " Strength, direction or protect may be the reason." : ""));
        if (run.opaquePixels > 0) {
            job.note("Pixels where nothing showed through: " + run.opaquePixels + ". They were "
                    + (repair ? "filled." : "only leveled; repair=true fills them."));
        }
    }

    /** Fills what is opaque if that is wanted, declares it all, and sets the outputs. */
    private void finish(
            ImagePlus cleaned, double degrees, String checksum, DestripeRun run, IntFunction<Region> kept, Job job) {
        FilterRecord record = new FilterRecord(description(), degrees, run.report, run.opaquePixels, checksum);
        Defects hidden = run.opaqueIn(cleaned, 0);
        Defects toFill = toFill(hidden, kept);
        FillRecord filled = new FillRecord(description(), fillSettings());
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
                    destination.file());
        } else {
            fill.overwrite();
            record.attachTo(made);
            filled.attachTo(made);
            made.setTitle(Images.titleFor(image, "destriped"));
        }
        ImagePlus taken = layer ? LayerImage.between(image, made) : null;
        ImagePlus mask = maskOutput ? MaskImage.of(image, "opaque", hidden::inAnyChannel) : null;
        if (destination.file() != null && !made.getStack().isVirtual()) {
            ImageFormat.TIFF.write(made, destination.file());
        }
        if (destination.isInPlace() && !run.report.isEmpty()) {
            Edit edit = new Edit(image);
            edit.copyFrom(made);
            edit.finish(job);
        }
        result = destination.isInPlace() ? image : Images.showing(made, Planes.currentIndex(image), image.getC());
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
        Region kept = protecting.protection(subject(), job).inPlane(plane);
        DestripeRun run = new DestripeRun(image, settings(direction.degrees(subject(), protecting, job)), any -> kept);
        ImagePlus copy = Images.copyOfPlane(image, plane);
        run.clean(Planes.all(copy).channels(), plane, job);
        new FillRun(copy, toFill(run.opaqueIn(copy, plane), any -> kept), fillSettings(), job).overwrite();
        job.note(run.report.toString());
        return run.report.isEmpty() ? new Overlay() : FillPicture.whole(image, copy);
    }

    @Override
    public boolean takeOutput(Path file) {
        return destination.takeOutput(image, file);
    }
}
