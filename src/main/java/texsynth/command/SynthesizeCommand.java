package texsynth.command;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Dimension;
import java.awt.Rectangle;
import net.imglib2.type.numeric.real.FloatType;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import texsynth.bridge.Planes;
import texsynth.command.options.StackSize;
import texsynth.grid.Shape;
import texsynth.ops.AutomaticSettings;
import texsynth.ops.Channels;
import texsynth.ops.SynthesisSettings;
import texsynth.option.OptionSpec;
import texsynth.option.Style;
import texsynth.run.Refusal;

/** Synthesize Texture. */
@Plugin(
        type = Command.class,
        name = "synthesize",
        menuPath = BaseCommand.MENU + "Synthesize Texture...",
        description = "Makes a texture of any size that tiles, from the image, its selected area or a stack. "
                + "It picks its own settings.",
        visible = false,
        headless = true)
public final class SynthesizeCommand extends SynthesisCommand {

    @Parameter(required = false, persist = false)
    int depth = options.declare(StackSize.DEPTH);

    @Parameter(required = false, persist = false)
    int frames = options.declare(StackSize.FRAMES);

    @Parameter(required = false, persist = false)
    boolean layout = options.declare(OptionSpec.flag("layout", "Keep the layout, and only loop", false)
            .style(Style.FOR_STACKS)
            .help("Keeps a stack's width, height and the place of everything in it. Only its slices and frames wrap."));

    @Parameter(required = false, persist = false, autoFill = false)
    ImagePlus guide = options.declare(OptionSpec.of("guide", ImagePlus.class, "Labels of the sample (guide)", null)
            .help("An image of the sample's size, with one value or color for each kind of region, up to 12."));

    @Parameter(required = false, persist = false, autoFill = false)
    ImagePlus target = options.declare(OptionSpec.of("target", ImagePlus.class, "Labels of the result (target)", null)
            .help("Where each of the guide's labels should go. The result has this image's size, and does not tile."));

    @Override
    SynthesisSettings<?> settings() {
        return new AutomaticSettings().guide(labelsOf(guide), labelsOf(target)).keepLayout(layout);
    }

    private static Channels<FloatType> labelsOf(ImagePlus labels) {
        return labels == null
                ? null
                : Planes.withoutAlpha(labels, Planes.all(labels).channels());
    }

    @Override
    Dimension planeSize() {
        if (target != null) {
            return new Dimension(target.getWidth(), target.getHeight());
        }
        Roi area = image.getRoi();
        Rectangle all = new Rectangle(image.getWidth(), image.getHeight());
        return !layout
                ? super.planeSize()
                : (area != null && area.isArea() ? all.intersection(area.getBounds()) : all).getSize();
    }

    @Override
    StackSize stackSize() {
        if (target != null
                && Planes.all(target).dimensions().length != Planes.all(image).dimensions().length) {
            throw new Refusal(
                    "The target is " + Shape.describe(Planes.all(target).dimensions()) + " pixels, and the sample "
                            + Shape.describe(Planes.all(image).dimensions()),
                    "Give one plane for a plane, and a stack for a stack");
        }
        int slices = target == null ? depth : along(image.getNSlices(), target.getNSlices());
        int times = target == null ? frames : along(image.getNFrames(), target.getNFrames());
        if (Planes.all(image).count() == 1) {
            if (slices > 1 || times > 1) {
                throw new Refusal(
                        "A stack cannot be made from one plane of " + image.getWidth() + " x " + image.getHeight()
                                + " pixels",
                        "Give Synthesize Texture a stack, or leave depth and frames out");
            }
            return StackSize.plane();
        }
        boolean movie = slices == 0 && (times > 0 || image.getNFrames() > 1) || times > 1;
        return movie
                ? StackSize.ofMovie(image, slices, times > 0 ? times : image.getNFrames())
                : StackSize.ofVolume(image, slices > 0 ? slices : image.getNSlices(), times);
    }

    /** The target's length on one of the sample's axes. A stack's only such axis serves for either. */
    private int along(int ofSample, int ofTarget) {
        boolean hasBoth = image.getNSlices() > 1 && image.getNFrames() > 1;
        return ofSample == 1 ? 0 : hasBoth ? ofTarget : Planes.all(target).count();
    }
}
