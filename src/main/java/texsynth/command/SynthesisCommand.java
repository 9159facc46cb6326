package texsynth.command;

import ij.ImagePlus;
import java.awt.Dimension;
import net.imglib2.type.numeric.real.FloatType;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.bridge.output.SourceMapImage;
import texsynth.command.options.OutputOptions;
import texsynth.command.options.StackSize;
import texsynth.ops.Result;
import texsynth.ops.SynthesisSettings;
import texsynth.ops.Textures;
import texsynth.option.OptionSpec;
import texsynth.option.SharedOptions;
import texsynth.option.Style;
import texsynth.run.Job;

/** A command that makes a new texture like the image, or like the selected area of it. */
public abstract class SynthesisCommand extends ImageCommand {
    static final int DEFAULT_SIDE = 512;

    @Parameter(required = false, persist = false)
    int width;

    @Parameter(required = false, persist = false)
    int height;

    @Parameter(required = false, persist = false)
    long seed = options.declare(SharedOptions.SEED);

    @Parameter(required = false, persist = false)
    boolean sourceMap = options.declare(OutputOptions.SOURCE_MAP);

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus result;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus sources;

    public SynthesisCommand() {
        this(DEFAULT_SIDE);
    }

    /** @param side the default width and height */
    SynthesisCommand(int side) {
        width = options.declare(OptionSpec.whole("width", "Width (pixels)", side)
                .atLeast(1)
                .style(Style.FIRST)
                .help("The width of the new texture."));
        height = options.declare(OptionSpec.whole("height", "Height (pixels)", side)
                .atLeast(1)
                .style(Style.FIRST)
                .help("The height of the new texture."));
    }

    abstract SynthesisSettings<?> settings();

    StackSize stackSize() {
        return StackSize.plane();
    }

    /** The result's width and height. */
    Dimension planeSize() {
        return new Dimension(width, height);
    }

    /** Lets a subclass add to the finished image. */
    void decorate(ImagePlus texture, Result<FloatType> made) {}

    @Override
    final void execute(Job job) {
        StackSize size = stackSize();
        Dimension plane = planeSize();
        Planes planes = size.sampleOf(image);
        if (planes.count() < Planes.all(image).count()) {
            job.note("This method works in 2D, so its sample is the current plane of the stack.");
        }
        SynthesisSettings<?> settings = settings()
                .size(size.dimensions(plane.width, plane.height))
                .seed(seed)
                .sample(subject().sampleIn(planes));
        Result<FloatType> made =
                Textures.synthesize(planes.channels().withSpacing(size.spacing(image.getCalibration())), settings, job);
        ImagePlus texture = Images.blankLike(image, plane.width, plane.height, size.slices, size.frames);
        texture.setTitle(Images.titleFor(image, "synthesized"));
        made.writeTo(size.view(texture));
        decorate(texture, made);
        sources = sourceMap ? SourceMapImage.of(made.sourceMap(), texture) : null;
        result = texture;
    }
}
