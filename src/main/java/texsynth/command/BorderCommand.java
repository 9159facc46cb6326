package texsynth.command;

import ij.ImagePlus;
import java.util.Collections;
import net.imglib2.type.numeric.real.FloatType;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import texsynth.bridge.Defects;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.bridge.output.MaskImage;
import texsynth.bridge.output.SourceMapImage;
import texsynth.command.options.OutputOptions;
import texsynth.command.options.ProtectOptions;
import texsynth.command.steps.Protection;
import texsynth.grid.Shape;
import texsynth.ops.Anchor;
import texsynth.ops.Channels;
import texsynth.ops.Region;
import texsynth.ops.RepairSettings;
import texsynth.ops.Result;
import texsynth.option.SharedOptions;
import texsynth.record.Checksum;
import texsynth.record.FillRecord;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** A command that invents pixels along the borders of a single plane, and declares them. */
public abstract class BorderCommand extends ImageCommand {
    private final ProtectOptions protecting = new ProtectOptions(options);

    @Parameter(required = false, persist = false)
    long seed = options.declare(SharedOptions.SEED);

    @Parameter(required = false, persist = false)
    boolean maskOutput = options.declare(OutputOptions.MASK_OUTPUT);

    @Parameter(required = false, persist = false)
    boolean sourceMap = options.declare(OutputOptions.SOURCE_MAP);

    // Where SciJava sets the options of the groups.
    @Parameter(required = false, persist = false)
    String protect;

    @Parameter(required = false, persist = false)
    boolean annotations;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus result;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus invented;

    @Parameter(type = ItemIO.OUTPUT)
    ImagePlus sources;

    private final String titleSuffix;

    BorderCommand(String titleSuffix) {
        this.titleSuffix = titleSuffix;
    }

    abstract Result<FloatType> make(Channels<FloatType> plane, RepairSettings settings, Job job);

    /** Where the image lies in the result. */
    Anchor anchor() {
        return Anchor.CENTER;
    }

    @Override
    public final void checkInputs() {
        super.checkInputs();
        if (Planes.all(image).count() > 1) {
            throw new Refusal(
                    "This command works on one plane, and the image is a stack of "
                            + Shape.describe(Planes.all(image).dimensions()),
                    "Duplicate one plane, or use Synthesize Texture");
        }
    }

    @Override
    final void execute(Job job) {
        Protection protection = protecting.protection(subject(), job);
        protection.log(0);
        RepairSettings settings = new RepairSettings()
                .seed(seed)
                .keepAnnotations(protecting.keepsAnnotations())
                .protect(protection.protectedIn(0));
        Result<FloatType> made = make(Planes.all(image).channels(), settings, job);
        Region region = made.sourceMap().region();
        ImagePlus canvas = Images.onCanvas(image, (int) region.dimensions()[0], (int) region.dimensions()[1], anchor());
        canvas.setTitle(Images.titleFor(image, titleSuffix));
        made.writeTo(Planes.all(canvas).channels());
        FillRecord record = new FillRecord(description(), settings);
        record.identify(Checksum.of(image, job));
        record.add(canvas, new Defects(canvas, plane -> Collections.nCopies(canvas.getNChannels(), region)), job);
        record.attachTo(canvas);
        invented = maskOutput ? MaskImage.of(canvas, "invented", plane -> region) : null;
        sources = sourceMap ? SourceMapImage.of(made.sourceMap(), canvas) : null;
        result = canvas;
    }
}
