package texsynth.command;

import ij.ImagePlus;
import ij.measure.Calibration;
import net.imglib2.type.numeric.real.FloatType;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.bridge.output.SourceMapImage;
import texsynth.command.options.OutputOptions;
import texsynth.command.options.Subject;
import texsynth.ops.Channels;
import texsynth.ops.Region;
import texsynth.ops.Result;
import texsynth.ops.Sections;
import texsynth.ops.SolidSettings;
import texsynth.ops.Solids;
import texsynth.option.OptionSpec;
import texsynth.option.SharedOptions;
import texsynth.option.Style;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** Solid from Sections. */
@Plugin(
        type = Command.class,
        name = "solid",
        menuPath = BaseCommand.MENU + "Solid from Sections...",
        description = "Makes a 3D microstructure whose planes look like the image, or like up to three sections at "
                + "right angles. It wraps on every axis.",
        visible = false,
        headless = true)
public final class SolidCommand extends ImageCommand {
    private static final OptionSpec<SolidSettings.Values> VALUES = OptionSpec.choice(
                    "values", "Values are", SolidSettings.Values.AUTO)
            .help("Labels are kept apart as categories, with smooth boundaries. Up to 16 are phases, and more are "
                    + "objects, such as grains.");

    /** Pixel sizes that differ by less than this share are the same. */
    private static final double TOLERANCE = 0.02;

    @Parameter(required = false, persist = false)
    int width = options.declare(side("width", "Width (voxels)"));

    @Parameter(required = false, persist = false)
    int height = options.declare(side("height", "Height (voxels)"));

    @Parameter(required = false, persist = false)
    int depth = options.declare(side("depth", "Depth (voxels)"));

    @Parameter(required = false, persist = false, autoFill = false)
    ImagePlus xz = options.declare(OptionSpec.of("xz", ImagePlus.class, "XZ section (optional)", null)
            .help("A section with x across and z down; the active image is the xy section. Without it, yz serves, "
                    + "or else the active image."));

    @Parameter(required = false, persist = false, autoFill = false)
    ImagePlus yz = options.declare(OptionSpec.of("yz", ImagePlus.class, "YZ section (optional)", null)
            .help("A section with y across and z down. Without it, xz serves, or else the active image."));

    @Parameter(required = false, persist = false)
    String values = options.declareChoice(VALUES);

    @Parameter(required = false, persist = false)
    boolean annotations = options.declare(SharedOptions.ANNOTATIONS
            .label("Leave out scale bars, banners and padding")
            .help("Finds them in each section, and does not learn from them."));

    @Parameter(required = false, persist = false)
    long seed = options.declare(SharedOptions.SEED);

    @Parameter(required = false, persist = false)
    boolean sourceMap = options.declare(OutputOptions.SOURCE_MAP);

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus result;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus sources;

    private static OptionSpec<Integer> side(String key, String label) {
        return OptionSpec.whole(key, label, SolidSettings.DEFAULT_SIDE)
                .atLeast(1)
                .style(Style.FIRST)
                .help("The " + key + " of the solid. Voxels are cubes, as wide as the image's pixels.");
    }

    @Override
    void execute(Job job) {
        Calibration scale = image.getCalibration();
        if (differ(scale.pixelWidth, scale.pixelHeight)) {
            job.note("The image's pixels are not square, so the voxels are not cubes: they are as deep as wide.");
        }
        Sections<FloatType> sections = Sections.of(planeOf(image, "xy", job), areaOf(subject()));
        if (xz != null) {
            sections = sections.withXz(planeOf(xz, "xz", job), areaOf(new Subject(xz, null, xz.getRoi())));
        }
        if (yz != null) {
            sections = sections.withYz(planeOf(yz, "yz", job), areaOf(new Subject(yz, null, yz.getRoi())));
        }
        SolidSettings settings = new SolidSettings()
                .size(width, height, depth)
                .values(VALUES.chosenBy(values))
                .annotations(annotations)
                .seed(seed);
        Result<FloatType> made = Solids.synthesize(sections, settings, job);
        ImagePlus solid = Images.blankLike(image, width, height, depth, 1);
        solid.setTitle(Images.titleFor(image, "solid"));
        solid.getCalibration().pixelDepth = scale.pixelWidth;
        solid.getCalibration().setZUnit(scale.getXUnit());
        made.writeTo(Planes.all(solid).withAxes(true, false).channels());
        sources = sourceMap ? SourceMapImage.of(made.sourceMap(), solid) : null;
        result = solid;
    }

    private static Region areaOf(Subject section) {
        return section.sampleIn(Planes.current(section.image));
    }

    private Channels<FloatType> planeOf(ImagePlus section, String name, Job job) {
        if (Images.bitDepth(section) != Images.bitDepth(image)
                || Planes.isIndexed(section) != Planes.isIndexed(image)) {
            throw new Refusal(
                    "The " + name + " section is of another type than the image",
                    "Convert them to one with Image > Type");
        }
        Calibration own = section.getCalibration();
        Calibration scale = image.getCalibration();
        if (section != image && own.scaled() && scale.scaled()) {
            double across = name.equals("xz") ? scale.pixelWidth : scale.pixelHeight;
            if (!own.getUnit().equals(scale.getUnit())
                    || differ(own.pixelWidth, across)
                    || differ(own.pixelHeight, scale.pixelWidth)) {
                throw new Refusal(
                        "The " + name + " section has pixels of " + pixelSize(own) + ", and the image of "
                                + pixelSize(scale),
                        "Give them one pixel size and unit, with Image > Scale and Image > Properties");
            }
        }
        if (Planes.all(section).count() > 1) {
            job.note("The " + name + " section is the current plane of its stack.");
        }
        return Planes.current(section).channels();
    }

    private static boolean differ(double a, double b) {
        return Math.abs(a - b) > TOLERANCE * Math.max(a, b);
    }

    private static String pixelSize(Calibration scale) {
        return (float) scale.pixelWidth + " x " + (float) scale.pixelHeight + " " + scale.getUnit();
    }
}
