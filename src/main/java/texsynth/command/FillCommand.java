package texsynth.command;

import ij.ImagePlus;
import net.imglib2.type.numeric.real.FloatType;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.bridge.SourceMapImage;
import texsynth.ops.Channels;
import texsynth.ops.Region;
import texsynth.ops.Result;
import texsynth.run.Job;

/** A command that fills the marked pixels of the image. */
public abstract class FillCommand extends DefectCommand {
    @Parameter(label = Texts.SEED, description = Texts.SEED_HELP, style = Option.LAST, required = false)
    long seed = 1;

    @Parameter(label = Texts.SOURCE_MAP, description = Texts.SOURCE_MAP_HELP, style = Option.LAST, required = false)
    boolean sourceMap;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus result;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus sources;

    abstract Result<FloatType> fill(Channels<FloatType> channels, Region defects, Job job);

    @Override
    final void execute(Job job) {
        Planes planes = Planes.all(image);
        Result<FloatType> made = fill(planes.channels(), defects(planes), job);
        ImagePlus filled = Images.copyOf(image);
        filled.setTitle(Images.titleFor(image, "filled"));
        made.writeTo(Planes.all(filled).channels());
        sources = sourceMap ? SourceMapImage.of(made.sourceMap(), filled) : null;
        result = filled;
    }
}
