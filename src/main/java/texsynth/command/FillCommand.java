package texsynth.command;

import ij.ImagePlus;
import java.util.Collections;
import net.imglib2.type.numeric.real.FloatType;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import texsynth.bridge.Checksum;
import texsynth.bridge.Images;
import texsynth.bridge.InPlace;
import texsynth.bridge.MaskImage;
import texsynth.bridge.Planes;
import texsynth.bridge.SourceMapImage;
import texsynth.ops.FillSettings;
import texsynth.ops.Region;
import texsynth.ops.Repairs;
import texsynth.ops.Result;
import texsynth.run.Job;

/** A command that fills the marked pixels of the image, and declares them. */
public abstract class FillCommand extends DefectCommand {
    @Parameter(label = Texts.GROW, description = Texts.GROW_HELP, min = "0", max = "100", required = false)
    int grow;

    @Parameter(label = Texts.SEED, description = Texts.SEED_HELP, style = Option.LAST, required = false)
    long seed = 1;

    @Parameter(
            label = "Change this image, not a copy",
            description = "Fills in place. Edit > Undo takes it back, unless the image is a stack.",
            style = Option.LAST,
            required = false)
    boolean inPlace;

    @Parameter(label = Texts.MASK_OUTPUT, description = Texts.MASK_OUTPUT_HELP, style = Option.LAST, required = false)
    boolean maskOutput;

    @Parameter(label = Texts.SOURCE_MAP, description = Texts.SOURCE_MAP_HELP, style = Option.LAST, required = false)
    boolean sourceMap;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus result;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus invented;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus sources;

    /** The share of the pixels that the last run filled. */
    double filledShare;

    abstract FillSettings<?> settings();

    /** Completes "filled by ..." in the record. */
    abstract String method();

    @Override
    final void execute(Job job) {
        Planes planes = Planes.all(image);
        Region defects = defects(planes).grownBy(grow);
        if (defects.share() > 0.5) {
            job.note("The mask covers over half of the image, so it may be inverted: non-zero means fill.");
        }
        Result<FloatType> made =
                Repairs.fill(planes.channels(), defects, settings().seed(seed), job);
        FillRecord record = new FillRecord(this, method(), seed, Checksum.of(image, job));
        record.add(defects);
        ImagePlus filled = inPlace ? image : Images.copyOf(image);
        invented = maskOutput ? MaskImage.of(image, "invented", Collections.singletonList(defects)) : null;
        sources = sourceMap ? SourceMapImage.of(made.sourceMap(), filled) : null;
        if (inPlace) {
            InPlace.allowUndo(image);
            image.changes = true;
        } else {
            filled.setTitle(Images.titleFor(image, "filled"));
        }
        made.writeTo(Planes.all(filled).channels());
        record.attachTo(filled);
        filledShare = record.share();
        result = filled;
    }
}
