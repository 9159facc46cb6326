package texsynth.command;

import ij.ImagePlus;
import net.imglib2.type.numeric.real.FloatType;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.bridge.output.SourceMapImage;
import texsynth.ops.Result;
import texsynth.ops.SynthesisSettings;
import texsynth.ops.Textures;
import texsynth.run.Job;

/** A command that makes a new texture like the image, or like the selected area of it. */
public abstract class SynthesisCommand extends ImageCommand {
    @Parameter(
            label = "Width (pixels)",
            description = "The width of the new texture.",
            min = "1",
            style = Option.SIZE,
            required = false,
            persist = false)
    int width = 512;

    @Parameter(
            label = "Height (pixels)",
            description = "The height of the new texture.",
            min = "1",
            style = Option.SIZE,
            required = false,
            persist = false)
    int height = 512;

    @Parameter(
            label = Texts.SEED,
            description = Texts.SEED_HELP,
            style = Option.LAST,
            required = false,
            persist = false)
    long seed = 1;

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
    ImagePlus sources;

    abstract SynthesisSettings<?> settings();

    StackSize stackSize() {
        return StackSize.plane();
    }

    /** Lets a subclass add to the finished image. */
    void decorate(ImagePlus texture, Result<FloatType> made) {}

    @Override
    final void execute(Job job) {
        StackSize size = stackSize();
        Planes planes = size.sampleOf(image);
        if (planes.count() < Planes.all(image).count()) {
            job.note("This method works in 2D, so its sample is the current plane of the stack.");
        }
        SynthesisSettings<?> settings =
                settings().size(size.dimensions(width, height)).seed(seed).sample(selectedArea(planes));
        Result<FloatType> made =
                Textures.synthesize(planes.channels().withSpacing(size.spacing(image.getCalibration())), settings, job);
        ImagePlus texture = Images.blankLike(image, width, height, size.slices, size.frames);
        texture.setTitle(Images.titleFor(image, "synthesized"));
        made.writeTo(size.view(texture));
        decorate(texture, made);
        sources = sourceMap ? SourceMapImage.of(made.sourceMap(), texture) : null;
        result = texture;
    }
}
