package texsynth.bridge.output;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.function.IntFunction;
import net.imglib2.Cursor;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import texsynth.bridge.ComputedStack;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.grid.statistics.Quantiles;
import texsynth.run.Memory;

/** What a filter took away, as a float image: the original less the result. RGB gives three channels. */
public final class LayerImage {
    /** The display range leaves out this share of the values, so that one deep scratch does not hide the rest. */
    private static final double SATURATED = 0.005;

    private LayerImage() {}

    /** The layer of a virtual result is virtual too. */
    public static ImagePlus between(ImagePlus original, ImagePlus result) {
        int channels = original.getNChannels() * Planes.componentsOf(original);
        int size = channels * Planes.all(original).count();
        IntFunction<ImageProcessor> planes = n -> difference(original, result, (n - 1) / channels, (n - 1) % channels);
        ImageStack stack = new ComputedStack(original, size, Float.SIZE, planes, n -> null);
        if (!result.getStack().isVirtual()) {
            Memory.require(4.0 * original.getWidth() * original.getHeight() * size, "The layer", "Run without it");
            stack = new ImageStack(original.getWidth(), original.getHeight());
            for (int n = 1; n <= size; n++) {
                stack.addSlice(planes.apply(n));
            }
        }
        ImagePlus layer = new ImagePlus(Images.titleFor(original, "layer"), stack);
        layer.setDimensions(channels, original.getNSlices(), original.getNFrames());
        layer.setOpenAsHyperStack(layer.getNDimensions() > 3);
        layer.setCalibration(Images.spatialCalibrationOf(original));
        return centeredOnZero(layer, Planes.componentsOf(original) == 3 ? IJ.COMPOSITE : IJ.GRAYSCALE);
    }

    private static ImageProcessor difference(ImagePlus original, ImagePlus result, int plane, int channel) {
        float[] values = new float[original.getWidth() * original.getHeight()];
        Cursor<FloatType> before = cursor(original, plane, channel);
        Cursor<FloatType> after = cursor(result, plane, channel);
        for (int i = 0; i < values.length; i++) {
            float change = before.next().get() - after.next().get();
            values[i] = Float.isNaN(change) ? 0 : change;
        }
        return new FloatProcessor(original.getWidth(), original.getHeight(), values);
    }

    private static Cursor<FloatType> cursor(ImagePlus image, int plane, int channel) {
        return Views.flatIterable(Planes.one(image, plane).channels().channel(channel))
                .cursor();
    }

    /** Shows no change as middle gray. The channels of a color image share one range, so that hues are true. */
    private static ImagePlus centeredOnZero(ImagePlus layer, int mode) {
        ImagePlus shown = layer.getNChannels() > 1 ? new CompositeImage(layer, mode) : layer;
        for (int c = layer.getNChannels(); c >= 1; c--) {
            float[] values = (float[]) layer.getStack().getPixels(mode == IJ.COMPOSITE ? 1 : c);
            double reach = Math.max(-Quantiles.of(values, SATURATED), Quantiles.of(values, 1 - SATURATED));
            shown.setPositionWithoutUpdate(c, 1, 1);
            shown.setDisplayRange(reach > 0 ? -reach : -1, reach > 0 ? reach : 1);
        }
        return shown;
    }
}
